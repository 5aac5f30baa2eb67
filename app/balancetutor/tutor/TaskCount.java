package balancetutor.tutor;

/** How many of a stage's tasks are right. */
public record TaskCount(int right, int tasks) {
    public double share() {
        return tasks == 0 ? 1 : (double) right / tasks;
    }
}
