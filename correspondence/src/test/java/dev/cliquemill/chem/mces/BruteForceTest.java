package dev.cliquemill.chem.mces;

import static dev.cliquemill.chem.mces.Chemistry.molecule;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cliquemill.chem.Metric;
import dev.cliquemill.chem.mces.BruteForce.Counts;
import dev.cliquemill.chem.parse.Molecule;
import dev.cliquemill.search.Budget;
import dev.cliquemill.search.MaxClique;
import dev.cliquemill.search.Outcome;
import dev.cliquemill.search.SearchOptions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;
import net.jqwik.api.constraints.IntRange;
import org.openscience.cdk.exception.CDKException;

class BruteForceTest {
    private static final SearchOptions UNLIMITED = SearchOptions.defaults();
    /** Bonds that match nothing and take a molecule past 64 bonds. */
    private static final String PADDING = "." + "[Si]".repeat(66);

    private static final String[] AROMATIC_CORES = {
        "c1c_cc_cc1_",
        "c1c_nc_cc1",
        "c1c_oc_c1",
        "n1_cc_cc1",
        "c1_ncnc_c1",
        "c1cc2c_cccc2cc1",
        "c1cc2cccn2c_c1",
        "c1cc2ccn_c2cc1",
        "c1cc2ccoc2o1",
        "c1cc2cccccc2c1",
        "[cH+]1c_c1_",
        "c1ccc2CC_c2c1",
        "c1ccc2ncn_c2c1"
    };
    private static final String[] SUBSTITUENTS = {"", "", "(C)", "(O)", "(CC)"};

    private static final String[] UNITS = {
        "C",
        "C(C)",
        "C(=O)N",
        "O",
        "N(C)",
        "c1ccc(cc1)",
        "c1cccc(c1)",
        "c1ccc(nc1)",
        "c1ccc(s1)",
        "C1CCN(CC1)",
        "C1CC(C1)",
        "C=C",
        "C#C",
        "S(=O)(=O)",
        "C(F)(F)",
        "C(Cl)",
        "C(Br)",
        "[Se]",
        "P(=O)(O)",
        "C(=N)",
        "C(*)"
    };

    /** Shared between tries, so that a stale workspace would show. */
    private final Map<McesOptions, McesMatcher> matchers = new HashMap<>();

    @Property(tries = 5000, seed = "1")
    void everyCombinationOfOptionsIsExact(
            @ForAll("smiles") String query, @ForAll("smiles") String target, @ForAll("options") McesOptions options) {
        Counts expected = BruteForce.solve(molecule(query), molecule(target), options);

        assertThat(solve(query, target, options)).isEqualTo(expected);
        assertThat(solve(target, query, options)).isEqualTo(expected);
        if (!options.atoms().equals(AtomClasses.ANY)) {
            assertThat(solve(query + PADDING, target, options)).isEqualTo(expected);
        }
    }

    @Property(tries = 2000, seed = "2")
    void theDefaultSearchIsExact(@ForAll("skeletons") String query, @ForAll("skeletons") String target) {
        Counts expected = BruteForce.solve(molecule(query), molecule(target), McesOptions.defaults());

        assertThat(solve(query, target, McesOptions.defaults())).isEqualTo(expected);
        assertThat(solve(query, target + PADDING, McesOptions.defaults())).isEqualTo(expected);
    }

    @Property(tries = 1500, seed = "3")
    void aPairIsAHitUpToItsSimilarityAndNoFurther(
            @ForAll("smiles") String query, @ForAll("smiles") String target, @ForAll("options") McesOptions options) {
        McesMatcher matcher = matchers.computeIfAbsent(options, McesMatcher::new);
        Molecule q = molecule(query);
        Molecule t = molecule(target);
        McesResult answer = matcher.match(q, t, 0, UNLIMITED);
        double similarity = answer.similarity();

        assertThat(matcher.mayReach(q, t, similarity)).isTrue();
        McesResult hit = matcher.match(q, t, similarity, UNLIMITED);
        assertThat(hit.outcome()).isEqualTo(Outcome.OPTIMAL);
        assertThat(Counts.of(hit)).isEqualTo(Counts.of(answer));
        for (double above = Math.nextUp(similarity); above <= 1; above += 0.1) {
            McesResult miss = matcher.match(q, t, above, UNLIMITED);
            miss.verify(q, t);
            assertThat(miss.outcome()).isEqualTo(Outcome.BELOW_THRESHOLD);
            assertThat(miss.upperBound()).isGreaterThanOrEqualTo(answer.commonBonds());
        }
    }

    @Property(tries = 1000, seed = "4")
    void aStoppedSearchBracketsTheAnswer(
            @ForAll("smiles") String query,
            @ForAll("smiles") String target,
            @ForAll("options") McesOptions options,
            @ForAll @IntRange(max = 30) int nodes) {
        Molecule q = molecule(query);
        Molecule t = molecule(target);
        McesResult stopped =
                matchers.computeIfAbsent(options, McesMatcher::new).match(q, t, 0, UNLIMITED.withNodeLimit(nodes));

        stopped.verify(q, t);
        assertThat(stopped.nodes()).isLessThanOrEqualTo(nodes);
        assertThat(solve(query, target, options).bonds()).isBetween(stopped.commonBonds(), stopped.upperBound());
    }

    @Property(tries = 500, seed = "5")
    void theSmartsMatchesBothMolecules(
            @ForAll("smiles") String query, @ForAll("smiles") String target, @ForAll("options") McesOptions options)
            throws CDKException {
        McesResult match = new McesMatcher(options).match(molecule(query), molecule(target), 0, UNLIMITED);
        String smarts = match.smarts();

        assertThat(smarts.chars().filter(c -> c == '[').count()).isEqualTo(match.commonAtoms());
        assertThat(smarts.isEmpty() || (Chemistry.contains(query, smarts) && Chemistry.contains(target, smarts)))
                .as(smarts)
                .isTrue();
    }

    @Property(tries = 300, seed = "6")
    void theExplicitGraphHasTheCommonBondsAsItsCliqueNumber(
            @ForAll("smiles") String query,
            @ForAll("smiles") String target,
            @ForAll boolean ringMatchesRing,
            @ForAll boolean ignoreBondOrder,
            @ForAll("classes") AtomClasses atoms) {
        McesOptions options = McesOptions.defaults()
                .withRingMatchesRing(ringMatchesRing)
                .withIgnoreBondOrder(ignoreBondOrder)
                .withAtoms(atoms);
        BondCorrespondenceGraph explicit = BondCorrespondenceGraph.of(molecule(query), molecule(target), options);

        assertThat(MaxClique.solve(explicit.graph(), UNLIMITED).clique())
                .hasSize(solve(query, target, options).bonds());
        assertThat(explicit.labels())
                .doesNotHaveDuplicates()
                .hasSize(explicit.graph().vertexCount());
        assertThat(BondCorrespondenceGraph.vertexCount(molecule(query), molecule(target), options))
                .isEqualTo(explicit.graph().vertexCount());
    }

    @Property(tries = 4000, seed = "7")
    void theFilterDropsNoHitUnderAnyOption(
            @ForAll("anySize") String query, @ForAll("anySize") String target, @ForAll("options") McesOptions options) {
        Molecule q = molecule(query);
        Molecule t = molecule(target);
        // A stopped search has a common part too, which the filter must allow for.
        double similarity = matchers.computeIfAbsent(options, McesMatcher::new)
                .match(q, t, 0, UNLIMITED.withNodeLimit(2000))
                .similarity();
        long[] bits = Fingerprint.of(q, options.ignoreBondOrder(), options.atoms());
        long[] other = Fingerprint.of(t, options.ignoreBondOrder(), options.atoms());
        Metric metric = options.metric();
        int size = Similarity.size(metric, q);
        int otherSize = Similarity.size(metric, t);
        double bound = Fingerprint.similarityBound(metric, bits, size, other, 0, otherSize);

        assertThat(bound).isBetween(similarity, Similarity.bound(metric, size, otherSize));
        assertThat(Fingerprint.select(metric, bits, size, other, 0, 1, otherSize, bound, new int[1], 0))
                .isOne();
        assertThat(Fingerprint.select(metric, bits, size, other, 0, 1, otherSize, Math.nextUp(bound), new int[1], 0))
                .isZero();
    }

    /** These are too large for brute force, and have the many fragments that remainders and angles are for. */
    @Property(tries = 600, seed = "8")
    void theTwoSearchesAgreeOnCompoundsOfUsualSize(
            @ForAll("compounds") String query,
            @ForAll("compounds") String target,
            @ForAll boolean connected,
            @ForAll boolean ringMatchesRing) {
        McesOptions options = McesOptions.defaults().withConnected(connected).withRingMatchesRing(ringMatchesRing);

        assertThat(solve(target + PADDING, query, options)).isEqualTo(solve(query, target, options));
    }

    /** Here every pair counts as hard, and so is searched within what its relaxation allows. */
    @Property(tries = 1500, seed = "9")
    void theStepsForHardPairsChangeNoAnswer(
            @ForAll("usualSize") String query,
            @ForAll("usualSize") String target,
            @ForAll("options") McesOptions options,
            @ForAll @IntRange(max = 3) int easyNodes) {
        Molecule q = molecule(query);
        Molecule t = molecule(target);
        McesResult match = new McesMatcher(options, easyNodes).match(q, t, 0, UNLIMITED);
        match.verify(q, t);

        assertThat(match.outcome()).isEqualTo(Outcome.OPTIMAL);
        assertThat(Counts.of(match)).isEqualTo(Counts.of(new McesMatcher(options, 1L << 40).match(q, t, 0, UNLIMITED)));
    }

    @Property(tries = 2000, seed = "10")
    void aCoreIsExactAndAStoppedSearchBracketsIt(
            @ForAll("groups") List<String> group,
            @ForAll("options") McesOptions options,
            @ForAll @IntRange(max = 59) int choice)
            throws CDKException {
        List<Molecule> molecules = group.stream().map(Chemistry::molecule).toList();
        int needed = 1 + choice % group.size();
        int expected = BruteForce.core(molecules, needed, options);
        CoreResult core = CoreFinder.find(molecules, needed, options, new Budget(UNLIMITED), 1 << 24);
        assertThat(List.of(core.outcome(), core.bonds(), core.upperBound()))
                .containsExactly(Outcome.OPTIMAL, expected, expected);
        int matched = 0;
        for (int i = 0; i < group.size(); i++) {
            if (core.places().get(i) != null) {
                assertThat(core.places().get(i)).hasSize(core.atoms()).doesNotHaveDuplicates();
                assertThat(Chemistry.contains(group.get(i), core.smarts()))
                        .as(core.smarts())
                        .isTrue();
                matched++;
            }
        }
        assertThat(matched).isGreaterThanOrEqualTo(expected == 0 ? 0 : needed);

        CoreResult stopped =
                CoreFinder.find(molecules, needed, options, new Budget(UNLIMITED.withNodeLimit(choice / 3)), 1 << 24);
        assertThat(expected).isBetween(stopped.bonds(), stopped.upperBound());
        assertThat(stopped.outcome() == Outcome.OPTIMAL).isEqualTo(stopped.bonds() == stopped.upperBound());
    }

    /** These are too large for brute force, and the two searches share no rule. */
    @Property(tries = 500, seed = "11")
    void theCoreOfTwoIsTheirConnectedCommonPart(
            @ForAll("compounds") String query,
            @ForAll("compounds") String target,
            @ForAll("options") McesOptions options) {
        CoreResult core =
                CoreFinder.find(List.of(molecule(query), molecule(target)), 2, options, new Budget(UNLIMITED), 1 << 28);
        assertThat(core.bonds())
                .isEqualTo(solve(query, target, options.withConnected(true)).bonds());
    }

    private Counts solve(String query, String target, McesOptions options) {
        Molecule q = molecule(query);
        Molecule t = molecule(target);
        McesResult match = matchers.computeIfAbsent(options, McesMatcher::new).match(q, t, 0, UNLIMITED);
        match.verify(q, t);
        assertThat(match.outcome()).isEqualTo(Outcome.OPTIMAL);
        return Counts.of(match);
    }

    @Provide
    Arbitrary<McesOptions> options() {
        Arbitrary<Boolean> flag = Arbitraries.of(false, true);
        return Combinators.combine(
                        flag,
                        flag,
                        flag,
                        flag,
                        Arbitraries.of(1, 1, 2, 3, 4),
                        flag,
                        classes(),
                        Arbitraries.of(Metric.class))
                .as(McesOptions::new);
    }

    @Provide
    Arbitrary<AtomClasses> classes() {
        return Arbitraries.frequency(
                Tuple.of(3, AtomClasses.ELEMENTS),
                Tuple.of(1, AtomClasses.ANY),
                Tuple.of(1, AtomClasses.parse("F,Cl,Br;O,N")),
                Tuple.of(1, AtomClasses.parse("N,C")));
    }

    @Provide
    Arbitrary<List<String>> groups() {
        return Arbitraries.oneOf(
                skeletons().list().ofMinSize(1).ofMaxSize(5),
                smiles().list().ofMinSize(1).ofMaxSize(4));
    }

    @Provide
    Arbitrary<String> smiles() {
        return Arbitraries.oneOf(skeletons(), Arbitraries.randomValue(BruteForceTest::aromatic));
    }

    @Provide
    Arbitrary<String> skeletons() {
        return Arbitraries.randomValue(BruteForceTest::skeleton);
    }

    @Provide
    Arbitrary<String> compounds() {
        return Arbitraries.randomValue(random -> compound(random, 4 + random.nextInt(4)));
    }

    @Provide
    Arbitrary<String> usualSize() {
        return Arbitraries.oneOf(smiles(), compounds());
    }

    /** The longest have counts that are several times as wide as their fields of a fingerprint. */
    @Provide
    Arbitrary<String> anySize() {
        return Arbitraries.oneOf(
                smiles(), compounds(), Arbitraries.randomValue(random -> compound(random, random.nextInt(1, 40))));
    }

    private static String compound(Random random, int units) {
        return random.ints(units, 0, UNITS.length).mapToObj(unit -> UNITS[unit]).collect(Collectors.joining());
    }

    private static String aromatic(Random random) {
        StringBuilder smiles = new StringBuilder();
        for (char c : AROMATIC_CORES[random.nextInt(AROMATIC_CORES.length)].toCharArray()) {
            if (c == '_') {
                boolean onNitrogen = smiles.toString().matches(".*n1?");
                smiles.append(onNitrogen ? "(C)" : SUBSTITUENTS[random.nextInt(SUBSTITUENTS.length)]);
            } else {
                smiles.append(c);
            }
        }
        return smiles.toString();
    }

    /** A random graph of few labels, with every bond written as a ring closure. */
    private static String skeleton(Random random) {
        int atoms = 2 + random.nextInt(8);
        int variety = random.nextInt(3);
        StringBuilder[] written = new StringBuilder[atoms];
        for (int atom = 0; atom < atoms; atom++) {
            written[atom] = new StringBuilder(random.nextInt(6) < variety ? "N" : "C");
        }
        boolean[][] bonded = new boolean[atoms][atoms];
        int bonds = atoms - 1 + random.nextInt(4);
        for (int bond = 0; bond < bonds; bond++) {
            int a = bond < atoms - 1 && random.nextInt(8) > 0 ? bond + 1 : 1 + random.nextInt(atoms - 1);
            int b = random.nextInt(a);
            if (!bonded[a][b]) {
                bonded[a][b] = true;
                written[a].append(random.nextInt(12) < variety ? "=%" : "%").append(10 + bond);
                written[b].append('%').append(10 + bond);
            }
        }
        return String.join(".", written);
    }
}
