package io.identityledger.app.cli;

import com.sun.management.HotSpotDiagnosticMXBean;
import com.sun.management.VMOption;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import javax.management.JMException;
import javax.management.ObjectName;

/**
 * Has the JVM keep about the memory that it uses, unless its operator has said otherwise. By default it keeps a share
 * of the machine's.
 */
final class HeapTuning {
    private static final Duration TRIM_INTERVAL = Duration.ofSeconds(10);

    private HeapTuning() {}

    /** To be called once start-up's garbage is garbage. */
    static void keepSmall() {
        HotSpotDiagnosticMXBean vm = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
        if (vm != null && vm.getVMOption("G1PeriodicGCInterval").getOrigin() == VMOption.Origin.DEFAULT) {
            vm.setVMOption("G1PeriodicGCInterval", "60000");
        }
        System.gc();
        Thread trimmer = new Thread(HeapTuning::trimNativeHeap, "native-heap-trimmer");
        trimmer.setDaemon(true);
        trimmer.start();
    }

    /** glibc keeps what the JVM's compilers have freed, which comes to a tenth of the process. */
    private static void trimNativeHeap() {
        try {
            ObjectName commands = new ObjectName("com.sun.management:type=DiagnosticCommand");
            while (true) {
                Thread.sleep(TRIM_INTERVAL.toMillis());
                ManagementFactory.getPlatformMBeanServer().invoke(commands, "systemTrimNativeHeap", null, null);
            }
        } catch (JMException | InterruptedException notOnThisJvm) {
            // It only keeps more memory.
        }
    }
}
