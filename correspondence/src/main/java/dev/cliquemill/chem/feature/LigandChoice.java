package dev.cliquemill.chem.feature;

import dev.cliquemill.chem.align.AlignOptions;
import dev.cliquemill.chem.parse.InvalidStructureException;
import dev.cliquemill.chem.parse.Residue;
import dev.cliquemill.chem.parse.ResidueNames;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/** Chooses the residue that marks a binding site. */
final class LigandChoice {
    /** From the most likely to mark a site to the least. */
    private enum LigandRank {
        LIGAND,
        FREE_SUGAR,
        TINY,
        COATING
    }

    private static final int LARGEST_TINY = 3;

    /** The salts, buffers, cryoprotectants and reducing agents usual in crystallization. */
    private static final Set<String> ADDITIVES = names("SO4 SO3 PO4 NO3 CO3 BCT NH4 SCN AZI CAC ACT ACY FMT CIT FLC TLA"
            + " TAR MLI MLA SIN OXL GOL EDO PGO PGR MPD MRD BU1 BU3 HEZ PEG PGE PG4 1PE P6G 2PE P33 PE4 PE8 12P 15P DMS"
            + " DMF EOH MOH IPA ACN DIO TRS BTB B3P MES EPE MPO NHE CXS BCN IMD BME DTT DTU ACE NH2 NME NMA UNX");

    private static final Set<String> SUGARS = names("NAG NDG NGA A2G BM3 MAN BMA FUC FUL FCA FCB GAL GLA GLC BGC SIA"
            + " SLB NGC XYS XYP FRU RAM RM4 ARA ARB AHR GCU BDP IDS IDR SGN GCS SUC TRE MAL LAT LBT CBI");

    /** Detergents, and the lipids of crystals and of simulated membranes. */
    private static final Set<String> DETERGENTS = names("BOG BGL BNG B7G HTG SOG HSJ JZR LMT LMU LMN DMU UMQ MA4 CM5"
            + " AV0 LDA DDQ C8E C10 CE1 CE9 N8E CXE P4C OES SDS CPS CPO 1N7 TRT EGC TWT 2CV HEGA DPV FOS LAP Y01 OLA"
            + " OLB OLC MPG 78M 78N LFA PLM MYR STE D10 D12 OCT HEX C14 R16 UND PC1 PCW PEE PEF PGV PGW POV LHG 3PE CDL"
            + " CLR PX4 MC3 POPC POPE POPG POPS DOPC DOPE DPPC DMPC CHL1 PA PC PE OL");

    private LigandChoice() {}

    /** The residues that may be the ligand when none is named. */
    static List<Residue> candidates(Polymer polymer) {
        return polymer.residues().stream()
                .filter(residue -> !polymer.isInChain(residue) && !ResidueNames.isWater(residue.name()))
                .filter(residue -> !ADDITIVES.contains(residue.name())
                        && residue.heavyAtoms().size() > 1)
                .toList();
    }

    static Residue unnamed(Polymer polymer, List<Residue> protein, AlignOptions options)
            throws InvalidStructureException {
        List<Residue> candidates = candidates(polymer);
        if (candidates.isEmpty()) {
            List<String> modified = polymer.residues().stream()
                    .filter(residue -> polymer.isInChain(residue) && residue.hetero() && !polymer.isProtein(residue))
                    .map(Residue::name)
                    .distinct()
                    .toList();
            throw new InvalidStructureException("the structure has no ligand other than solvent, buffer or ions"
                    + (modified.isEmpty() ? "" : ", since " + modified + " is part of a chain")
                    + "; name one in `sites`");
        }
        return best(candidates, polymer, protein, options);
    }

    /** Prefers one that touches the chosen chains, then by rank, the larger, one of those chains, and the first. */
    static Residue best(List<Residue> candidates, Polymer polymer, List<Residue> protein, AlignOptions options) {
        List<Residue.Atom> atoms = protein.stream()
                .flatMap(residue -> residue.heavyAtoms().stream())
                .toList();
        List<Residue> ranked = candidates.stream()
                .sorted(Comparator.comparing((Residue residue) -> rank(residue, polymer))
                        .thenComparingInt(residue -> -residue.heavyAtoms().size())
                        .thenComparing(residue -> !AminoAcids.inChains(residue, options)))
                .toList();
        return ranked.stream()
                .filter(residue -> residue.heavyAtoms().stream()
                        .anyMatch(atom -> atoms.stream().anyMatch(other -> other.distance(atom) <= BindingSite.REACH)))
                .findFirst()
                .orElse(ranked.get(0));
    }

    private static LigandRank rank(Residue residue, Polymer polymer) {
        if (polymer.isInChain(residue) || polymer.isLinkedGlycan(residue) || DETERGENTS.contains(residue.name())) {
            return LigandRank.COATING;
        }
        if (SUGARS.contains(residue.name())) {
            return LigandRank.FREE_SUGAR;
        }
        return residue.heavyAtoms().size() <= LARGEST_TINY ? LigandRank.TINY : LigandRank.LIGAND;
    }

    private static Set<String> names(String list) {
        return Set.of(list.split(" "));
    }
}
