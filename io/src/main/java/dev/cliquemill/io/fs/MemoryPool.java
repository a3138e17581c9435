package dev.cliquemill.io.fs;

import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Makes the tasks of one JVM take turns with large items, so that each item can have nearly all of the heap. Small
 * items never wait. A task gives back what it has before it waits for more, so two tasks cannot wait for each other.
 */
public final class MemoryPool {
    private static final int UNIT = 1 << 20;
    private static final long CAPACITY = Heap.ofThisJvm().allowance();
    private static final int ALL = (int) Math.min(Integer.MAX_VALUE, CAPACITY / UNIT);
    private static final Semaphore FREE = new Semaphore(ALL, true);
    private static final ThreadLocal<AtomicInteger> HELD = ThreadLocal.withInitial(AtomicInteger::new);

    /** Even one of these on every core leaves room for a large item. */
    private static final long SMALL = CAPACITY / 4 / SparkTask.slots();

    private MemoryPool() {}

    /** The most that an item can take without ever waiting. */
    public static long largestSmallItem() {
        return SMALL;
    }

    /** Waits until the calling task has at least this much. */
    public static void take(long bytes) {
        if (bytes <= SMALL || units(bytes) <= HELD.get().get() || !SparkTask.isRunning()) {
            return;
        }
        release();
        try {
            FREE.acquire(units(bytes));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw SparkTask.killed("canceled while waiting for memory");
        }
        HELD.get().set(units(bytes));
        SparkTask.atEnd(MemoryPool::release);
    }

    /** For an item that has come to this size and may grow to any. Once it is large, it gets the whole pool. */
    public static void takeToGrow(long bytes) {
        take(bytes <= SMALL ? bytes : CAPACITY);
    }

    /** Takes or gives back, so that the calling task has just this much. */
    public static void keep(long bytes) {
        AtomicInteger held = HELD.get();
        int wanted = bytes <= SMALL ? 0 : units(bytes);
        if (wanted < held.get()) {
            FREE.release(held.getAndSet(wanted) - wanted);
        } else {
            take(bytes);
        }
    }

    /** The calling task is done with its item. */
    public static void release() {
        keep(0);
    }

    private static int units(long bytes) {
        return (int) Math.min(ALL, bytes / UNIT + 1);
    }
}
