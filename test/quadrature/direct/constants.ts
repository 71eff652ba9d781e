// CODATA 2018, in CGS. Restated, like everything in this folder, so that no slip is shared with the engine.
export const C = 2.99792458e10;
export const H = 6.62607015e-27;
export const K_B = 1.380649e-16;
export const CHARGE = 4.803204712570263e-10;
export const SIGMA_T = 6.6524587321e-25;
export const FINE_STRUCTURE = 7.2973525693e-3;
export const ELECTRON_ERG = 8.1871057769e-7;
export const PROTON_ERG = 1.50327761598e-3;
export const TEV = 1.602176634;
export const T_CMB = 2.72548;
export const STEFAN_BOLTZMANN = 5.670374419e-5;
export const GRAVITATION = 6.6743e-8;
export const SOLAR_MASS = 1.98841e33;
