enum Phase { Briefing, Defence, Escort, Won, Lost }

// One entry of the players' task list.
class Objective {
    id: String;
    isOpen = false;

    new(_id: String) { self.id = _id; }

    // The game turns the keys into each player's own language.
    func assign(_title: String, _text: String, _place: Pos3, _icon: String) {
        self.isOpen = true;
        BIS_fnc_taskCreate(west, self.id, [_text, _title, ""], _place, "ASSIGNED", 1, true, _icon);
    }

    func finish(_isDone: Bool) {
        if !self.isOpen {
            return;
        }
        self.isOpen = false;
        BIS_fnc_taskSetState(self.id, _isDone ? "SUCCEEDED" : "FAILED");
    }
}

// Where the mission stands, and the task that goes with it.
class Operation {
    phase = Phase.Briefing;
    objective: Objective | Nil;
    depot: Pos3;
    harbour: Pos3;

    new(_depot: Pos3, _harbour: Pos3) {
        self.depot = _depot;
        self.harbour = _harbour;
    }

    func enter(_phase: Phase) {
        if !isNil(self.objective) {
            self.objective.finish(_phase != Phase.Lost);
        }
        self.phase = _phase;
        DEPOT_phase = _phase;
        publicVariable("DEPOT_phase");

        self.objective = new Objective($"DEPOT_{_phase}");
        switch _phase {
            case Phase.Briefing:
                self.objective.assign("STR_DEPOT_report", "STR_DEPOT_reportText", self.depot, "radio");
            case Phase.Defence:
                self.objective.assign("STR_DEPOT_hold", "STR_DEPOT_holdText", self.depot, "defend");
            case Phase.Escort:
                self.objective.assign("STR_DEPOT_escort", "STR_DEPOT_escortText", self.harbour, "truck");
            case Phase.Won, Phase.Lost:
                self.end(_phase == Phase.Won);
        }
    }

    // Leaves the players a moment to read the scores.
    func end(_isWon: Bool) {
        const _ending = _isWon ? "Delivered" : "Overrun";
        spawn(() => {
            sleep(8);
            [_ending, _isWon].remoteExec("BIS_fnc_endMission", 0, true);
        });
    }
}

// A client asks the server to start the attack. Only the first call counts.
func DEPOT_fnc_reportIn() {
    if isServer && DEPOT_operation.phase == Phase.Briefing {
        DEPOT_operation.enter(Phase.Defence);
    }
}
