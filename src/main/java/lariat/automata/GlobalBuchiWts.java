package lariat.automata;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import lariat.instance.Instance;

/**
 * Step 4: the product Büchi WTS times the automaton of the team's task. A state is the number of a
 * product state followed by the automaton's configuration.
 */
final class GlobalBuchiWts implements BuchiWts {
  private final Instance instance;
  private final ProductBuchiWts product;
  private final TimedBuchiAutomaton automaton;
  private final GoalDistances goalDistances;
  private final StateTable states = new StateTable();

  GlobalBuchiWts(Instance instance, ProductBuchiWts product, TimedBuchiAutomaton automaton) {
    this.instance = instance;
    this.product = product;
    this.automaton = automaton;
    goalDistances = new GoalDistances(instance);
  }

  int size() {
    return states.size();
  }

  int initialState() {
    return number(
        TeamState.unplaced(instance.robots().size()), TimedBuchiAutomaton.initialConfiguration());
  }

  TeamState team(int state) {
    return product.state((int) states.get(state)[0]);
  }

  @Override
  public int[] successors(int state, BitSet neglected) {
    TeamState team = team(state);
    if (!product.canAccept(team)) {
      return new int[0];
    }
    long[] configuration = configuration(state);
    int chooser = team.chooser();
    IntArrayList found = new IntArrayList();
    for (int choice : choices(team, chooser, configuration, neglected)) {
      ProductBuchiWts.Step step = product.step(team, chooser, choice);
      if (step != null) {
        show(step.target());
        List<long[]> reached =
            step.delay() == ProductBuchiWts.NO_POSITION
                ? List.of(configuration)
                : automaton.step(configuration, step.delay(), goalDistances.letter(automaton));
        for (long[] next : reached) {
          if (goalDistances.canMeet(Goal.of(automaton, next, NO_SETS))) {
            found.add(number(step.target(), next));
          }
        }
      }
    }
    return found.toArray();
  }

  @Override
  public BitSet putOff(int state) {
    BitSet sets = new BitSet(0);
    sets.or(automaton.location(configuration(state)).putOff());
    product.addPutOff(team(state), sets);
    return sets.isEmpty() ? NO_SETS : sets;
  }

  /** With nothing left to bind them, the agents need no common loop, which could be very long. */
  @Override
  public boolean isSettled(int state) {
    return !instance.keepsRobotsApart()
        && automaton.location(configuration(state)).isSettled()
        && product.canAccept(team(state));
  }

  private int[] choices(TeamState team, int chooser, long[] configuration, BitSet neglected) {
    LocalBuchiWts local = product.local(chooser);
    if (!team.isPlaced(chooser)) {
      return local.initialStates();
    }
    List<Goal> goals = local.goals(team.local(chooser), neglected);
    goals.addAll(Goal.of(automaton, configuration, neglected));
    show(team);
    return goalDistances.bestFirst(local, team.local(chooser), goals);
  }

  private void show(TeamState team) {
    for (int agent = 0; agent < team.agents() && team.isPlaced(agent); agent++) {
      goalDistances.put(
          agent, team.region(agent), product.destination(team, agent), team.travel(agent));
    }
  }

  private long[] configuration(int state) {
    long[] vector = states.get(state);
    return Arrays.copyOfRange(vector, 1, vector.length);
  }

  private int number(TeamState team, long[] configuration) {
    long[] vector = new long[1 + configuration.length];
    vector[0] = product.number(team);
    System.arraycopy(configuration, 0, vector, 1, configuration.length);
    return states.add(vector);
  }
}
