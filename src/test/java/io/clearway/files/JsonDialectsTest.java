package io.clearway.files;

import static io.clearway.files.Role.SHELTER;
import static io.clearway.files.Samples.asked;
import static io.clearway.files.Samples.capacities;
import static io.clearway.files.Samples.features;
import static io.clearway.files.Samples.read;
import static org.assertj.core.api.Assertions.assertThat;

import io.clearway.files.ask.Topic;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;

/** JSON as servers give it. Apostrophes stand for quotation marks, and @ for a shelter's members. */
class JsonDialectsTest {
    private static final String FEATURES =
            "'features':[{'properties':{'capacity':200},'geometry':{'type':'Point','coordinates':[16.37,48.2]}}]";

    private static String json(String sketch) {
        return sketch.replace("@", "'name':'Hall','capacity':200,'lat':48.2,'lon':16.37")
                .replace("#", FEATURES)
                .replace('\'', '"');
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[{@}]",
                "{@}\n",
                "[{@,'features':['kitchen'],'parking':{'capacity':20}}]",
                "{'success':true,'result':{'fields':[{'id':'name'}],'records':[{@}],'total':1,'_links':{'next':'/2'}}}",
                "{'total_count':1,'results':[{'capacity':200,'geo_point_2d':{'lon':16.37,'lat':48.2}}]}",
                "[{'capacity':'200','location':{'latitude':'48.2','longitude':'16.37','human_address':'{}'}}]",
                "[{'capacity':'200','the_geom':{'type':'Point','coordinates':[16.37,48.2]}}]",
                "{'meta':{'view':{'columns':[{'name':'position','dataTypeName':'meta_data'},{'name':'Capacity'},{'name':'the_geom'}]}},'data':[[0,'200','POINT (16.37 48.2)']]}",
                "[['capacity','lat','lon'],['200','48.2','16.37']]",
                "{'data':{#,'numberMatched':1,'exceededTransferLimit':false}}",
                "\u001E{'type':'Feature','properties':{'capacity':200,'total':9},'geometry':{'type':'Point','coordinates':[16.37,48.2]}}",
                "{'fields':[{'name':'capacity','domain':{'codedValues':[{'code':1,'name':'200'}]}}],'features':[{'attributes':{'capacity':1},'geometry':{'x':16.37,'y':48.2}}]}",
                "{'layers':[{'featureSet':{'transform':{'originPosition':'upperLeft','scale':[0.01,0.1],'translate':[16,49]},'features':[{'attributes':{'capacity':200},'geometry':{'x':37,'y':8}}]}}]}",
                "{'type':'Topology','transform':{'scale':[0.01,0.1],'translate':[16,48]},'objects':{'a':{'type':'Point','coordinates':[37,2],'properties':{'capacity':200}}}}"
            })
    void givesTheShelter(String sketch) {
        Reading reading = read(json(sketch), SHELTER);

        assertThat(capacities(reading)).containsExactly(200);
        assertThat(features(reading).get(0).geometry().getCoordinate().distance(new Coordinate(16.37, 48.2)))
                .isLessThan(1e-7);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{#,'exceededTransferLimit':true}",
                "{#,'properties':{'exceededTransferLimit':true}}",
                "{#,'numberMatched':7,'numberReturned':1}",
                "{#,'totalFeatures':'7'}",
                "{#,'links':[{'rel':'next','href':'2'}]}",
                "{'exceededTransferLimit':true,'features':[{'attributes':{@}}]}",
                "{'result':{'records':[{@}],'total':7}}",
                "{'count':1,'next':'2','results':[{@}]}",
                "{'value':[{@}],'odata.nextLink':'2'}",
                "{'data':[{@}],'meta':{'pagination':{'pageCount':3}}}"
            })
    void anAnswerThatWasCutShortNeedsConsentAndKeepsANote(String sketch) {
        assertThat(asked(read(json(sketch), SHELTER), Topic.INCOMPLETE).text()).contains("cut short");

        Reading kept = read(json(sketch), SHELTER, Map.of(Topic.INCOMPLETE, "keep"));

        assertThat(capacities(kept)).containsExactly(200);
        assertThat(kept.notes()).anyMatch(note -> note.contains("cut short"));
    }

    @Test
    void readsARecordOnEachLine() {
        assertThat(capacities(read(json("{@}\n{'name':'Gym','capacity':50,'lat':48.3,'lon':16.4}\n"), SHELTER)))
                .containsExactly(200, 50);
    }

    @Test
    void refusesPagesInDifferentSystems() {
        assertThat(read(json("[{#,'crs':'EPSG:4326'},{#,'crs':'EPSG:4312'}]"), SHELTER)
                        .problems())
                .singleElement()
                .asString()
                .contains("different coordinate systems");
    }
}
