export const libraryChannels = {};
