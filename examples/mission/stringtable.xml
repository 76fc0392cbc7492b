<?xml version="1.0" encoding="utf-8"?>
<Project name="HoldTheDepot">
    <Package name="Mission">
        <Key ID="STR_DEPOT_title">
            <Original>Hold the Depot</Original>
        </Key>
        <Key ID="STR_DEPOT_summary">
            <Original>Hold the depot, then see its convoy safely to the harbour.</Original>
        </Key>
        <Key ID="STR_DEPOT_difficulty">
            <Original>Difficulty</Original>
        </Key>
        <Key ID="STR_DEPOT_won">
            <Original>The convoy has reached the harbour</Original>
        </Key>
        <Key ID="STR_DEPOT_lost">
            <Original>The supplies are lost</Original>
        </Key>
        <Key ID="STR_DEPOT_report">
            <Original>Report in</Original>
        </Key>
        <Key ID="STR_DEPOT_reportText">
            <Original>Take a kit from the crate, and report in on the radio.</Original>
        </Key>
        <Key ID="STR_DEPOT_hold">
            <Original>Hold the depot</Original>
        </Key>
        <Key ID="STR_DEPOT_holdText">
            <Original>Keep the supply crate whole until the last wave is beaten.</Original>
        </Key>
        <Key ID="STR_DEPOT_escort">
            <Original>Escort the convoy</Original>
        </Key>
        <Key ID="STR_DEPOT_escortText">
            <Original>At least one truck must reach the harbour.</Original>
        </Key>
        <Key ID="STR_DEPOT_wave">
            <Original>Wave %1 of %2 is on its way.</Original>
        </Key>
        <Key ID="STR_DEPOT_truckLost">
            <Original>%1 has lost a truck, and has %2 left.</Original>
        </Key>
        <Key ID="STR_DEPOT_takeKit">
            <Original>Take the kit of a %1</Original>
        </Key>
        <Key ID="STR_DEPOT_rifleman">
            <Original>rifleman</Original>
        </Key>
        <Key ID="STR_DEPOT_medic">
            <Original>medic</Original>
        </Key>
        <Key ID="STR_DEPOT_engineer">
            <Original>repair specialist</Original>
        </Key>
        <Key ID="STR_DEPOT_noRoom">
            <Original>No room for %1.</Original>
        </Key>
        <Key ID="STR_DEPOT_repair">
            <Original>Patch up %1</Original>
        </Key>
        <Key ID="STR_DEPOT_repaired">
            <Original>%1: %2 can roll.</Original>
        </Key>
        <Key ID="STR_DEPOT_noScores">
            <Original>Nobody has scored.</Original>
        </Key>
        <Key ID="STR_DEPOT_supplies">
            <Original>The supply convoy</Original>
        </Key>
    </Package>
</Project>
