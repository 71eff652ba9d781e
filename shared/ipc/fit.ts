export const fitChannels = {};
