import dk.brics.automaton.Automaton;
import dk.brics.automaton.State;
import dk.brics.automaton.Transition;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;

/** See protocol.js and graph-file.js. Only the main thread is timed, not the garbage collector. */
public class Brics {
  static Automaton load(String path, boolean deterministic) throws IOException {
    IntBuffer data =
        ByteBuffer.wrap(Files.readAllBytes(Path.of(path)))
            .order(ByteOrder.LITTLE_ENDIAN)
            .asIntBuffer();
    State[] states = new State[data.get(1)];
    data.position(3);
    for (int q = 0; q < states.length; q++) {
      states[q] = new State();
      states[q].setAccept(data.get() == 1);
    }
    while (data.hasRemaining()) {
      states[data.get()].addTransition(new Transition((char) data.get(), states[data.get()]));
    }
    Automaton automaton = new Automaton();
    automaton.setInitialState(states[0]);
    automaton.setDeterministic(deterministic);
    return automaton;
  }

  static double cpuMs() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e6;
  }

  static String peakKb() throws IOException {
    return Files.readString(Path.of("/proc/self/status")).split("VmHWM:\\s*")[1].split(" ")[0];
  }

  public static void main(String[] args) throws IOException {
    String operation = args[0];
    for (int run = 0; run < 15; run++) {
      Automaton a = load(args[1], !operation.equals("determinize"));
      Automaton b = args.length > 2 ? load(args[2], true) : null;
      boolean same = false;
      if (run == 0) System.out.println("ready");
      double start = cpuMs();
      switch (operation) {
        case "minimize" -> a.minimize();
        case "determinize" -> a.determinize();
        case "product" -> a = a.intersection(b);
        default -> same = a.subsetOf(b) && b.subsetOf(a);
      }
      double ms = cpuMs() - start;
      int result = operation.equals("equivalence") ? (same ? 1 : 0) : a.getNumberOfStates();
      System.out.println(ms + " " + result + " " + peakKb());
    }
  }
}
