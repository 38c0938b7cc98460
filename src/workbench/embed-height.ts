/** The subject of a frame's message about its height. Some course platforms know it by this name. */
export const HEIGHT_SUBJECT = 'lti.frameResize';
