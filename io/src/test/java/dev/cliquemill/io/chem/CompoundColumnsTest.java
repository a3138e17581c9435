package dev.cliquemill.io.chem;

import static dev.cliquemill.io.fs.Reading.rows;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cliquemill.io.fs.InputLimits;
import dev.cliquemill.io.fs.Reading;
import dev.cliquemill.io.table.TableOptions;
import dev.cliquemill.io.table.TableOptions.NamedColumn;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the texts, {@code ~} ends a line and {@code ^} is a tab. */
class CompoundColumnsTest {
    private final List<String> layouts = new ArrayList<>();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "smiles,pKi~CCO,6~CCN,7",
                "smiles,measured~CCO,6.5~CCN,7",
                "smiles;x~CCO;6,5~CCN;>10",
                "CCO 6.5~CCN 7.25",
                "CCO 6.5 12~CCN 7.25 3",
                "-3.1^CCO~-2.0^CCN",
                "smiles,a,b~CCO,x,1~CCN,y,2",
                "smiles,Standard Value (nM)~CCO,120~CCN,4000",
                "smiles,x~CCO,yes~CCN,no~CCC,no~CCS,no",
                "smiles~CCO~CCN"
            })
    void rowsWithoutIdsAreNumbered(String text) {
        assertThat(read(text)).startsWith("sample#1 CCO", "sample#2 CCN");
        assertThat(layouts).singleElement().asString().endsWith("row numbers");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "smiles,regno~CCO,11~CCN,12",
                "CCO 11~CCN 12",
                "structure,code~CCO,11~CCN,12",
                "   smiles  id  pIC50~0    CCO  11    6.5~7    CCN  12    7.1",
                "smiles,pIC50,Cmpd No~CCO,6.5,11~CCN,7.1,12",
                "ChEMBL ID;Name;Type;Smiles~11;;Small molecule;CCO~12;X;Small molecule;CCN",
                " cid,cmpdname,mw,canonicalsmiles,isosmiles~11,x,46.07,OCC,CCO~12,y,45.08,NCC,CCN",
                "Compound_CID,Name,SMILES~11,same,CCO~12,same,CCN",
                "PUBCHEM_RESULT_TAG,PUBCHEM_SID,PUBCHEM_CID,PUBCHEM_EXT_DATASOURCE_SMILES~1,5,11,CCO~2,6,12,CCN",
                "smiles^zinc_id^inchikey^mwt~CCO^11^K^46.07~CCN^12^L^45.08",
                "smiles^idnumber^Type~CCO^11^S~CCN^12^M",
                "BindingDB Reactant_set_id^Ligand SMILES^BindingDB MonomerID^ZINC ID of Ligand~1^CCO^11^Z~2^CCN^12^Z^a second chain"
            })
    void idsAreKnownByNameOrAsTheOnlyOtherColumn(String text) {
        assertThat(read(text)).containsExactly("11 CCO", "12 CCN");
    }

    @Test
    void namesThatShareTheirFirstWordAreStillIds() {
        assertThat(read("CCO compound 1~CCN compound 2~CCC compound 3~CCS compound 4"))
                .startsWith("compound 1 CCO", "compound 2 CCN");
    }

    @Test
    void aMeasurementBelowTheSampledRowsIsNoIdEither() {
        String text = "smiles,x~"
                + IntStream.range(0, 100).mapToObj(i -> "CCO," + i + "~").collect(Collectors.joining()) + "CCN,6.5";

        assertThat(read(text))
                .hasSize(101)
                .last()
                .asString()
                .contains("sample", ":102: '6.5' looks like a measurement", "`row-ids`");
    }

    @Test
    void aTypedColumnOfFractionsIsNoId() throws Exception {
        assertThat(rows(
                        Reading.parquet("select 'CCO' smiles, 7.0::double x", ""),
                        new CompoundTableReader(null, null, InputLimits.DEFAULTS)))
                .extracting(StructureRecord::id)
                .containsExactly("sample#1");
    }

    @Test
    void theLayoutIsSaidAndEachGuessCanBeOverruled() {
        read("Catalog~price,smiles,name~3,CCO,a");
        assertThat(layouts).containsExactly("commas, header on line 2, SMILES from 'smiles', ids from 'name'");

        assertThat(read("smiles,name~CCO,a", options(null, null, null, true))).containsExactly("sample#1 CCO");
        assertThat(read("CCO:a b,c~CCN:d e,f", options(':', null, null, false)))
                .containsExactly("a b,c CCO", "d e,f CCN");
        assertThat(read("cpd,label~CCO,a~CCN,b", options(null, true, null, false)))
                .containsExactly("a CCO", "b CCN");
        assertThat(read("smiles CCO~b CCN", options(null, false, null, false))).containsExactly("smiles CCO", "b CCN");
        assertThat(read("smiles,x~CCO,6.5", options(null, null, new NamedColumn("x", false), false)))
                .containsExactly("6.5 CCO");
    }

    @Test
    void aColumnNamedForSeveralInputsMayBeMissingFromOne() {
        String sdf = "title" + TableTexts.MOLECULE + "$$$$~";
        String withField = "title" + TableTexts.MOLECULE + "> <Lot>~L1~~$$$$~";
        TableOptions shared = options(null, null, new NamedColumn("lot", true), false);

        assertThat(read("CCO a", shared)).containsExactly("a CCO");
        assertThat(read(sdf, shared)).containsExactly("title MOLFILE");
        assertThat(read(withField + sdf, shared))
                .startsWith("L1 MOLFILE")
                .last()
                .asString()
                .contains("no data field 'lot'");
        assertThat(read("CCO a", options(null, null, new NamedColumn("lot", false), false)))
                .singleElement()
                .asString()
                .contains("no column 'lot'");
    }

    @Test
    void aCellMayHoldALongMolfile() {
        String atoms = "    0.0000    0.0000    0.0000 C   0  0~".repeat(80);
        String cell = "\"~  editor~~ 80  0  0  0  0  0  0  0  0  0999 V2000~" + atoms + "M  END~\"";

        assertThat(read("id,molblock~a," + cell + "~b," + cell)).containsExactly("a MOLFILE", "b MOLFILE");
        assertThat(read("id,smiles,molblock~a,CCO," + cell + "~b,CCN," + cell)).containsExactly("a CCO", "b CCN");
    }

    @Test
    void aMol2FileIsCutIntoItsMolecules() {
        String rest = "~ 1 0~SMALL~NO_CHARGES~~@<TRIPOS>ATOM~1 C 0 0 0 C.3~";

        assertThat(read("# a comment~@<TRIPOS>MOLECULE~first" + rest + "@<TRIPOS>MOLECULE~*****" + rest))
                .containsExactly("first MOLFILE", "sample#2 MOLFILE");
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " => ",
            quoteCharacter = '`',
            value = {
                "id,smiles~a,CCO CCN => has a blank in it",
                "InChI=1S/CH4/h1H4 a~InChI=1S/H2O/h1H2 b => InChI is not read",
                "$RXN~~  editor~~  1  1~$MOL~~~~  0  0  0  0  0  0  0  0  0  0999 V2000~M  END => reaction file",
                "<?xml version='1.0'?>~<cml>~<molecule id='C'/>~</cml> => CML",
                "<!DOCTYPE html>~<p>Not found</p> => web page",
                "[{\"smiles\": \"CCO\"},~{\"smiles\": \"CCN\"}] => JSON",
                "2~water~O 0.0 0.0 0.0~H 0.0 0.0 1.0 => XYZ",
                "HETATM    1  C   UNL     1       1.000   2.000   3.000  1.00  0.00           C~END => PDB or mmCIF",
                "Dear all~I wrote~to you~about the~new batch~of our~best leads~last week~Kind regards => no column holds SMILES",
                "smiles,lot_id,batch_id~CCO,1,2 => which of the columns"
            })
    void whatIsNotReadGetsOneRefusalWithItsCause(String text, String cause) {
        assertThat(read(text)).singleElement().asString().contains(cause);
    }

    private TableOptions options(Character delimiter, Boolean header, NamedColumn id, boolean rowIds) {
        return new TableOptions(
                delimiter, header, id, null, rowIds, false, null, (source, layout) -> layouts.add(layout));
    }

    private List<String> read(String text) {
        return read(text, options(null, null, null, false));
    }

    private static List<String> read(String text, TableOptions options) {
        return rows(
                        text.replace('~', '\n').replace('^', '\t').getBytes(UTF_8),
                        new CompoundTableReader(options, InputLimits.DEFAULTS))
                .stream()
                .map(record -> record.error() != null
                        ? record.error().message()
                        : record.id() + " "
                                + (record.format() == StructureRecord.TextFormat.SMILES
                                        ? record.text()
                                        : record.format()))
                .toList();
    }
}
