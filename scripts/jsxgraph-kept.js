/**
 * The functions, and the groups of options, that the board needs from each of JSXGraph's modules. They are
 * those that ran while boards were made, dragged by mouse, pen and fingers, resized and freed, and
 * `setAttribute`, by which a board knows an element. If src/board comes to call another, the browser tests
 * fail with its name: add it here.
 */
export const KEPT = {
  'base/board.js': `
    addLogEntry addToSketchCurve Board calculateSnapSizes checkFrameRate clearTraces create
    _createSelectionPolygon dehighlightAll displayInfobox finalizeAdding finalizeSketchCurve
    fullUpdate generateId generateName getBoundingBox getCoordsTopLeftCorner
    _getPointerInputDevice getScrCoordsOfMouse getUsrCoordsOfMouse initInfobox initMoveObject
    initSketchCurve _isPointerRegistered _isRequiredKeyPressed mouseOriginMove moveObject
    moveOrigin originMoveEnd _pointerClearTouches pointerDownListener pointerMoveListener
    _pointerStorePosition pointerUpListener prepareUpdate removeEventHandlers
    removeFullscreenEventHandlers removeKeyboardEventHandlers removeMouseEventHandlers _removeObj
    removeObject removePointerEventHandlers removeResizeEventHandlers removeTouchEventHandlers
    resizeContainer saveStartPos select _set setAttribute setId suspendUpdate _testForSelection
    unsuspendUpdate update updateConditions updateCoords updateElements updateInfobox
    updateRenderer`,
  'base/constants.js': '',
  'base/coords.js': `
    Coords normalizeUsrCoords screen2usr setCoordinates usr2screen`,
  'base/coordselement.js': `
    CoordsElement create handleAttractors handleSnapToPoints setPositionDirectly updateConstraint
    updateCoords updateRendererGeneric updateTransform`,
  'base/curve.js': `
    allocatePoints createCurve createSketchCurve Curve generateTerm hasPoint
    interpolationFunctionFromArray maxX minX update updateCurve updateDataArray updateRenderer
    updateTransformMatrix`,
  'base/element.js': `
    addParents addParentsFromJCFunctions clearTrace createGradient createLabel evalVisProp
    fullUpdate GeometryElement handleSnapToGrid highlight prepareUpdate remove resolveShortcuts
    _set setAttribute setDisplayRendNode updateVisibility`,
  'base/point.js': 'createPoint Point update updateRenderer updateTransform',
  'base/text.js': `
    checkForSizeUpdate _createFctUpdateText createText getAnchorX getAnchorY hasPoint
    notifyParents setText _setText Text update updateRenderer updateSize utf8_decode`,
  'jsxgraph.js': `
    _fillBoard freeBoard initBoard initRenderer _removeARIANodes _setARIA _setAttributes`,
  'jxg.js': 'defineConstant extend extendConstants',
  'math/math.js': '',
  'math/plot.js': 'checkReal',
  'math/statistics.js': 'add subtract',
  'options.js': `
    board curve elements grid infobox jc label layer navbar normalizePointFace point precision
    shortcuts sketchcurve text`,
  'renderer/abstract.js': `
    AbstractRenderer appendNodesToElement drawCurve drawNavigationBar drawPoint drawText
    getArrowHeadData setArrowSize updateClipPath updateCurve updatePath updatePathWithArrowHeads
    updatePoint updateText updateTextStyle _updateVisual`,
  'renderer/svg.js': `
    appendChildPrim createPrim display drawInternalText makeArrows remove resize _setAttribute
    setCssClass setDashStyle setLineCap setObjectFillColor setObjectStrokeColor setObjectStrokeWidth
    setObjectTransition setPropertyPrim setShadow setTabindex suspendRedraw SVGRenderer
    transformRect unsuspendRedraw updateEllipsePrim updateInternalText updateInternalTextStyle
    updatePathPrim updatePathStringPrim`,
  'utils/color.js': '',
  'utils/env.js': `
    addEvent getDimensions getPosition getProp getStyle isMetroApp isNode removeEvent
    supportsCanvas supportsSVG supportsVML`,
  'utils/event.js': 'eventify on trigger',
  'utils/type.js': `
    clearVisPropOld copyAttributes copyMethodMap copyPrototypeMethods css2js deepCopy def
    evalSlider evaluate exists indexOf isArray isDocumentOrFragment isFunction isId isNumber
    isObject isPoint isPoint3D isString isTransformationOrArray keysToLowerCase mergeAttr trim
    uniqueArray`,
};

/** Any other module becomes an empty object, unless it is here. Each board makes a parser, and never uses it. */
export const STAND_INS = {
  'parser/jessiecode.js': 'export default class { creator = { clearCache() {} }; use() {} }',
};
