package dev.assay.internal.messaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class WorkerTest {
    @Test
    void neitherAnErrorNorAnInterruptEndsIt() throws InterruptedException {
        CountDownLatch calls = new CountDownLatch(3);
        try (Worker worker = new Worker("test", Duration.ofMillis(1), () -> {
            calls.countDown();
            if (calls.getCount() == 2) {
                throw new OutOfMemoryError();
            }
            Thread.currentThread().interrupt();
            return false;
        })) {
            worker.start();
            assertThat(calls.await(1, TimeUnit.MINUTES)).isTrue();
        }
    }
}
