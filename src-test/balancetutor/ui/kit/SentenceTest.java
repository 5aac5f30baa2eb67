package balancetutor.ui.kit;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SentenceTest {
    @Test
    void figuresStayWithTheirUnitsAndStreamsWithTheirNumbers() {
        assertThat(Sentence.unbroken("In 60 min, 2 m³ at 101 325 Pa leave by stream 2, and 3 streams have 4 moles.")
                        .replace('\u00a0', '~'))
                .isEqualTo("In 60~min, 2~m³ at 101~325~Pa leave by stream~2, and 3 streams have 4 moles.");
    }
}
