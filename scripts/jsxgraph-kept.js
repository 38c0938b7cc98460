/**
 * The functions, and the groups of options, that the board needs from each of JSXGraph's modules. They are
 * those that run while boards are made, dragged by mouse, pen and fingers, resized and freed. If src/board
 * comes to call another, the browser tests fail with its name: add it here.
 */
export const KEPT = {
  'base/board.js': `
    Board checkFrameRate create displayInfobox finalizeAdding fullUpdate generateId generateName
    getBoundingBox _getPointerInputDevice getScrCoordsOfMouse initInfobox initMoveObject
    _isPointerRegistered _isRequiredKeyPressed mouseOriginMove moveObject moveOrigin
    originMoveEnd _pointerClearTouches pointerDownListener pointerMoveListener
    _pointerStorePosition pointerUpListener prepareUpdate _removeObj removeObject resizeContainer
    saveStartPos select setId suspendUpdate unsuspendUpdate update updateConditions updateCoords
    updateElements updateRenderer`,
  'base/constants.js': '',
  'base/coords.js': 'Coords normalizeUsrCoords screen2usr setCoordinates usr2screen',
  'base/coordselement.js': `
    CoordsElement create setPositionDirectly updateConstraint updateCoords updateRendererGeneric
    updateTransform`,
  'base/curve.js': `
    allocatePoints createCurve createSketchCurve Curve generateTerm
    interpolationFunctionFromArray maxX minX update updateCurve updateDataArray updateRenderer
    updateTransformMatrix`,
  'base/element.js': `
    addParents addParentsFromJCFunctions evalVisProp fullUpdate GeometryElement prepareUpdate
    remove resolveShortcuts _set setDisplayRendNode updateVisibility`,
  'base/point.js': 'createPoint Point update updateRenderer updateTransform',
  'base/text.js': `
    checkForSizeUpdate _createFctUpdateText createText getAnchorX getAnchorY setText _setText
    Text update updateRenderer updateSize utf8_decode`,
  'jsxgraph.js': `
    _fillBoard freeBoard initBoard initRenderer _removeARIANodes _setARIA _setAttributes`,
  'jxg.js': 'defineConstant extend extendConstants',
  'math/math.js': '',
  'math/plot.js': 'checkReal',
  'math/statistics.js': 'add subtract',
  'options.js': `
    board curve elements infobox jc label layer navbar normalizePointFace point precision
    shortcuts sketchcurve text`,
  'renderer/abstract.js': `
    AbstractRenderer appendNodesToElement drawCurve drawPoint drawText getArrowHeadData
    updateClipPath updateCurve updatePath updatePathWithArrowHeads updatePoint updateText`,
  'renderer/svg.js': `
    appendChildPrim createPrim display drawInternalText remove resize _setAttribute
    setPropertyPrim setTabindex suspendRedraw SVGRenderer transformRect unsuspendRedraw
    updateEllipsePrim updateInternalText updatePathPrim updatePathStringPrim`,
  'utils/color.js': '',
  'utils/env.js': `
    addEvent getDimensions isMetroApp isNode removeEvent supportsCanvas supportsSVG supportsVML`,
  'utils/event.js': 'eventify on trigger',
  'utils/type.js': `
    clearVisPropOld copyAttributes copyMethodMap copyPrototypeMethods css2js deepCopy def
    evalSlider evaluate exists indexOf isArray isDocumentOrFragment isFunction isId isNumber
    isObject isPoint isPoint3D isString isTransformationOrArray keysToLowerCase mergeAttr trim
    uniqueArray`,
};

/**
 * JSXGraph calls or looks for these, but the board has no use for their work, so they are left to do nothing.
 * It styles its own nodes and listens for its own events, and has no snapping, sketching or navigation bar.
 */
export const EMPTIED = {
  'base/board.js': `
    addLogEntry addToSketchCurve calculateSnapSizes clearTraces _createSelectionPolygon
    dehighlightAll finalizeSketchCurve initSketchCurve removeEventHandlers setAttribute
    _testForSelection updateInfobox`,
  'base/coordselement.js': 'handleAttractors handleSnapToPoints',
  'base/curve.js': 'hasPoint',
  'base/text.js': 'hasPoint notifyParents',
  'base/element.js': 'createGradient createLabel handleSnapToGrid highlight setAttribute',
  'renderer/abstract.js': 'drawNavigationBar setArrowSize updateTextStyle _updateVisual',
  'renderer/svg.js': 'makeArrows setLineCap setObjectStrokeColor setObjectTransition setShadow',
};

/** Any other module becomes an empty object, unless it is here. Each board makes a parser, and never uses it. */
export const STAND_INS = {
  'parser/jessiecode.js': 'export default class { creator = { clearCache() {} }; use() {} }',
};
