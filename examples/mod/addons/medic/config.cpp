class CfgPatches {
    class fieldaid_medic {
        name = "Field Aid";
        units[] = {};
        weapons[] = {};
        requiredVersion = 2.02;
        requiredAddons[] = {"A3_Data_F"};
    };
};

#include "functions\CfgFunctions.hpp"
