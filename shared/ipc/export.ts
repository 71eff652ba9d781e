export const exportChannels = {};
