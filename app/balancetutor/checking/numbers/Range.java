package balancetutor.checking.numbers;

/** What a typed number may stand for. The number itself need not be within it: 298 may stand for 298.15 alone. */
record Range(double typed, double low, double high) {
    static Range around(double typed, double reach) {
        return new Range(typed, typed - reach, typed + reach);
    }

    Range reaching(double value) {
        return new Range(typed, Math.min(low, value), Math.max(high, value));
    }

    double width() {
        return high - low;
    }

    /** The value within it that is nearest to the typed one. */
    double nearest() {
        return Math.max(low, Math.min(high, typed));
    }

    boolean isOnly(double value) {
        return Math.max(Math.abs(low - value), Math.abs(high - value)) <= 1e-13 * Math.abs(value);
    }
}
