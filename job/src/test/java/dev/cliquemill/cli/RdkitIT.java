package dev.cliquemill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** RDKit as a second opinion on real compounds. */
class RdkitIT extends JobTest {
    private static final long serialVersionUID = 1;

    @Test
    void fullCoverageIsASubstructureSearch() throws Exception {
        String fragments = """
                c1ccc2ncccc2c1 O=C(N)c1ccccc1 O=S(=O)(N)c1ccccc1 C1CNCCN1 COc1ccccc1OC FC(F)(F)c1ccccc1
                c1ccc2[nH]ccc2c1 O=C1CCCN1 N#Cc1ccccn1 CC(C)(C)O C=CC(=O)O c1csc(N)n1 O=c1cccc[nH]1 C1COCCN1 c1ccoc1
                Clc1ccccc1Cl NC(=O)N C1CC1 c1ccc2OCOc2c1 c1cnc2ccnn2c1""";
        Path queries = write("queries.smi", fragments.replaceAll("(\\S+)\\s*", "$1 $1\n"));
        Path library = data("molecules/wehi.smi");
        String expected = Rdkit.run(folder, """
                import sys
                from rdkit import Chem
                def read(path):
                    return [(line.split()[1], Chem.MolFromSmiles(line.split()[0])) for line in open(path)]
                library = read(sys.argv[2])
                for name, query in read(sys.argv[1]):
                    elements = ['[#%d]' % atom.GetAtomicNum() for atom in query.GetAtoms()]
                    text = Chem.MolFragmentToSmiles(query, range(len(elements)), atomSymbols=elements, allBondsExplicit=True)
                    pattern = Chem.MolFromSmarts(text)
                    for target, compound in library:
                        if compound.HasSubstructMatch(pattern):
                            print(name + '|' + target)
                """, queries, library);
        Path hits = into(
                "hits",
                "screen",
                "--queries",
                queries,
                "--library",
                library,
                "--metric=query-coverage",
                "--threshold=1",
                "--keep=all");
        assertThat(Duck.select("distinct query_id", hits)).hasSize(20);
        assertThat(Duck.select("query_id, target_id", hits))
                .containsExactlyInAnyOrderElementsOf(expected.lines().toList());
    }

    @Test
    void anSdfHasTheCompoundsOfItsRows() throws Exception {
        Path library = write(
                "l.smi",
                Files.readString(EXAMPLES.resolve("drugs.smi"))
                        + "C[C@H](N)C(=O)[O-].[Na+] salt\nC/C=C\\[13CH3] $$$$\nC( bad\n");
        Path sdf = write(
                "all.sdf",
                run("show", into("clusters", "cluster", "--library", library), "--format=sdf")
                        .succeeds()
                        .out());
        String verdicts = Rdkit.run(folder, """
                import sys
                from rdkit import Chem
                for record in Chem.SDMolSupplier(sys.argv[1]):
                    smiles = record.GetProp('smiles') if record.HasProp('smiles') else ''
                    print(record.GetProp('id').strip(), Chem.MolToSmiles(record) == Chem.CanonSmiles(smiles))
                """, sdf);
        assertThat(verdicts.lines())
                .contains("salt True", "$$$$ True", "bad True")
                .allMatch(line -> line.endsWith(" True"))
                .hasSameSizeAs(Duck.select("id", folder.resolve("clusters")));
    }

    @Test
    void aCoresPatternFitsItsAtomsInEachMember() throws Exception {
        Path cores = into(
                "cores",
                "core",
                "--library",
                data("molecules/actives.smi"),
                "--min-share=0.3",
                "--atom-classes=N,O,S;F,Cl",
                "--complete-rings");
        Path rows = write(
                "cores.json", run("show", cores, "--format=json").succeeds().out());
        String fitting = Rdkit.run(folder, """
                import json, sys
                from rdkit import Chem
                core = json.load(open(sys.argv[1]))
                pattern = Chem.MolFromSmarts(core['smarts'])
                places = lambda smiles: map(sorted, Chem.MolFromSmiles(smiles).GetSubstructMatches(pattern))
                print(sum(sorted(one['atoms']) in places(one['smiles']) for one in core['compounds'] if one['atoms']))
                """, rows);
        assertThat(Duck.select("matched", cores, "where matched >= 0.3 * members and common_bonds > 5"))
                .containsExactly(fitting.strip());
    }
}
