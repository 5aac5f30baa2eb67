package balancetutor.tutor;

import balancetutor.lesson.LessonSource;
import balancetutor.tutor.attempt.AttemptHeader;
import java.util.Locale;

/** Small lessons in time, one for each way in which the stages can go. */
enum TimeLesson {
    SPILL("""
            "flowUnit": "mol/s", "species": [{"id": "T", "name": "toluene"}, {"id": "A", "name": "air"}],
            "units": [{"id": "room", "type": "vessel"}],
            "streams": [{"id": "1", "to": "room", "species": ["T"]}, {"id": "2", "to": "room", "species": ["A"]},
              {"id": "3", "from": "room", "species": ["T", "A"]}],
            "given": {"n[1]": "0.01*(2 - C[room,T])", "q[2]": 0.49, "V[room]": 100},
            "time": {"duration": 200, "volumeUnit": "m3", "carrier": "A", "initial": {"C[room,T]": 0}},
            "find": [{"id": "steady", "expression": "C[room,T]", "unit": "mol/m3", "at": "steady"},
              {"id": "end", "expression": "C[room,T]", "unit": "mol/m3", "at": "end"},
              {"id": "mean", "expression": "C[room,T]", "unit": "mol/m3", "at": "mean"}]
            """),
    LEAK("""
            "flowUnit": "mol/s", "species": [{"id": "G", "name": "gas"}, {"id": "A", "name": "air"}],
            "units": [{"id": "room", "type": "vessel"}],
            "streams": [{"id": "1", "to": "room", "species": ["G"]}, {"id": "2", "to": "room", "species": ["A"]},
              {"id": "3", "from": "room", "species": ["G", "A"]}],
            "given": {"n[1]": 0.002, "n[2]": 20, "V[room]": 100, "T[room]": "25 °C", "P[room]": "1 atm"},
            "time": {"duration": "20 min", "volumeUnit": "m3", "fluid": "ideal-gas", "initial": {"y[room,G]": 0}},
            "find": [{"id": "ppm", "expression": "1e6*y[room,G]", "at": "steady", "unit": "ppm"}]
            """),
    HOT("""
            "flowUnit": "mol/s", "energy": "ideal",
            "species": [{"id": "A", "molarMass": 29, "thermo": {"substance": "none", "gas": {"cp": "37 J/(mol K)"}}},
              {"id": "M", "molarMass": 16, "thermo": {"substance": "none", "gas": {"cp": "35 J/(mol K)"}}}],
            "units": [{"id": "room", "type": "vessel"}],
            "streams": [{"id": "1", "to": "room", "species": ["M"]}, {"id": "2", "to": "room", "species": ["A"]},
              {"id": "3", "from": "room", "species": ["M", "A"]}],
            "given": {"n[1]": 0.15, "T[1]": 473.15, "n[2]": 1, "T[2]": 293.15,
              "m[3]": "0.02*sqrt(2*rho[room]/1000*ramp(P[room] - 101325)) kg/s"},
            "time": {"duration": 1000, "volumeUnit": "m3", "fluid": "ideal-gas",
              "initial": {"N[room,A]": 1000, "T[room]": 293.15, "P[room]": 101325}},
            "find": [{"id": "volume", "expression": "V[room]", "unit": "m3"},
              {"id": "moles", "expression": "N[room]", "unit": "mol"},
              {"id": "methaneFraction", "expression": "y[room,M]"},
              {"id": "temperatureRise", "expression": "T[room] - 293.15", "unit": "K"}]
            """),
    TANK("""
            "flowUnit": "kg/min", "species": [{"id": "S", "name": "salt"}, {"id": "W", "name": "water"}],
            "units": [{"id": "tank", "type": "vessel"}],
            "streams": [{"id": "1", "to": "tank", "species": ["W"]},
              {"id": "2", "from": "tank", "species": ["S", "W"]}],
            "given": {"q[1]": 5, "q[2]": 8},
            "time": {"duration": 20, "carrier": "W", "initial": {"V[tank]": 100, "C[tank,S]": "200 g/L"}},
            "find": [{"id": "left", "expression": "C[tank,S]", "unit": "kg/L"}]
            """),
    DRY("""
            "flowUnit": "kg/min", "species": [{"id": "S", "name": "salt"}, {"id": "W", "name": "water"}],
            "units": [{"id": "tank", "type": "vessel"}],
            "streams": [{"id": "1", "to": "tank", "species": ["W"]},
              {"id": "2", "from": "tank", "species": ["S", "W"]}],
            "given": {"q[1]": 5, "q[2]": 8},
            "time": {"duration": 50, "carrier": "W", "initial": {"V[tank]": 100, "C[tank,S]": "200 g/L"}},
            "find": [{"id": "left", "expression": "C[tank,S]", "unit": "kg/L"}]
            """),
    WAVE("""
            "flowUnit": "kg/min", "species": [{"id": "S", "name": "salt"}, {"id": "W", "name": "water"}],
            "units": [{"id": "tank", "type": "vessel"}],
            "streams": [{"id": "1", "to": "tank", "species": ["S", "W"]},
              {"id": "2", "from": "tank", "species": ["S", "W"]}],
            "given": {"q[1]": 5, "q[2]": 5, "C[1,S]": "0.1*(1 + sin(t))"},
            "time": {"duration": 20, "carrier": "W", "initial": {"V[tank]": 100, "C[tank,S]": "200 g/L"}},
            "find": [{"id": "left", "expression": "C[tank,S]", "unit": "kg/L"}]
            """),
    EMPTY("""
            "flowUnit": "kg/min", "species": [{"id": "S", "name": "salt"}, {"id": "W", "name": "water"}],
            "units": [{"id": "tank", "type": "vessel"}],
            "streams": [{"id": "1", "to": "tank", "species": ["S", "W"]}],
            "given": {"q[1]": 5, "C[1,S]": 0.1},
            "time": {"duration": 20, "carrier": "W", "initial": {"V[tank]": 0}},
            "find": [{"id": "left", "expression": "C[tank,S]", "unit": "kg/L"}]
            """),
    SERIES("""
            "flowUnit": "mol/min", "species": [{"id": "A"}, {"id": "B"}, {"id": "D"}], "streams": [],
            "parameters": {"k1": {"value": 0.5, "min": 0.3, "max": 1}},
            "units": [{"id": "R1", "type": "vessel", "reactions": [
              {"id": "1", "equation": "A -> B", "rate": "k1*C[R1,A]"},
              {"id": "2", "equation": "B -> D", "rate": "0.2*C[R1,B]"}]}],
            "given": {"V[R1]": 10}, "time": {"duration": 20, "initial": {"C[R1,A]": 1}},
            "find": [{"id": "best", "expression": "C[R1,B]", "at": "peakTime", "unit": "min"},
              {"id": "most", "expression": "C[R1,B]", "at": "peak", "unit": "mol/L"}]
            """),
    RUNAWAY("""
            "flowUnit": "mol/min", "species": [{"id": "A"}], "units": [{"id": "pot", "type": "vessel"}],
            "streams": [{"id": "1", "to": "pot", "species": ["A"]}],
            "given": {"V[pot]": 1, "n[1]": "N[pot,A]^2"}, "time": {"duration": 2, "initial": {"N[pot,A]": 1}},
            "find": [{"id": "early", "expression": "N[pot,A]", "at": "0.5 min"}, {"id": "last", "expression": "N[pot,A]"}]
            """),
    SPENT("""
            "flowUnit": "mol/min", "species": [{"id": "A"}, {"id": "B"}], "streams": [],
            "units": [{"id": "R1", "type": "vessel", "reactions": [{"id": "1", "equation": "A -> B", "rate": "0.4"}]}],
            "given": {"V[R1]": 10}, "time": {"duration": 20, "initial": {"C[R1,A]": 1}},
            "find": [{"id": "early", "expression": "C[R1,A]", "at": "0.5 min"}, {"id": "last", "expression": "C[R1,A]"}]
            """),
    REACTORS("""
            "flowUnit": "mol/min", "species": [{"id": "A"}, {"id": "B"}],
            "parameters": {"k": {"value": 0.5, "min": 0.1, "max": 1}, "c0": 2},
            "units": [{"id": "Batch", "type": "vessel",
                "reactions": [{"id": "1", "equation": "A -> B", "rate": "k*C[Batch,A]^2"}]},
              {"id": "PFR", "type": "reactor", "model": "pfr",
                "reactions": [{"id": "2", "equation": "A -> B", "rate": "k*C[PFR,A]^2"}]},
              {"id": "CSTR", "type": "reactor", "model": "cstr",
                "reactions": [{"id": "3", "equation": "A -> B", "rate": "k*C[CSTR,A]^2"}]},
              {"id": "Seg", "type": "reactor", "model": "segregated",
                "reactions": [{"id": "4", "equation": "A -> B", "rate": "k*C[Seg,A]^2"}]}],
            "streams": [{"id": "1", "to": "PFR", "species": ["A"]}, {"id": "2", "from": "PFR", "species": ["A", "B"]},
              {"id": "3", "to": "CSTR", "species": ["A"]}, {"id": "4", "from": "CSTR", "species": ["A", "B"]},
              {"id": "5", "to": "Seg", "species": ["A"]}, {"id": "6", "from": "Seg", "species": ["A", "B"]}],
            "given": {"V[Batch]": 10, "q[1]": 2, "C[1,A]": "c0", "tau[PFR]": 3, "q[3]": 2, "C[3,A]": "c0",
              "tau[CSTR]": 3, "q[5]": 2, "C[5,A]": "c0", "tau[Seg]": 3},
            "time": {"duration": 3, "initial": {"C[Batch,A]": "c0"}},
            "find": [{"id": "batch", "expression": "C[Batch,A]", "unit": "mol/L"},
              {"id": "pfr", "expression": "C[2,A]", "unit": "mol/L"},
              {"id": "cstr", "expression": "C[4,A]", "unit": "mol/L"},
              {"id": "segregated", "expression": "C[6,A]", "unit": "mol/L"}]
            """);

    private final String body;

    TimeLesson(String body) {
        this.body = body;
    }

    LessonSource source() {
        String id = name().toLowerCase(Locale.ROOT);
        return new LessonSource(
                id + ".json", "{\"format\": 1, \"id\": \"%s\", \"title\": \"%s\", %s}".formatted(id, id, body));
    }

    Learner at(Stage stage) {
        return Learner.of(AttemptHeader.plain(source(), Mode.GUIDED)).goTo(stage);
    }
}
