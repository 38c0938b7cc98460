/**
 * The functions, and the groups of options, that the board needs from each of JSXGraph's modules. They are
 * those that run while boards are made, dragged by mouse, pen and fingers, resized and freed. If src/board
 * comes to call another, the browser tests fail with its name: add it here.
 */
export const KEPT = {
  'base/board.js': `
    Board create displayInfobox finalizeAdding generateId _getPointerInputDevice
    getScrCoordsOfMouse initInfobox initMoveObject _isPointerRegistered _isRequiredKeyPressed
    mouseOriginMove moveObject originMoveEnd _pointerClearTouches pointerDownListener
    pointerMoveListener _pointerStorePosition pointerUpListener _removeObj removeObject select
    setId suspendUpdate`,
  'base/constants.js': '',
  'base/coords.js': 'Coords normalizeUsrCoords screen2usr setCoordinates usr2screen',
  'base/coordselement.js': `
    CoordsElement create setPositionDirectly updateConstraint updateCoords updateRendererGeneric`,
  'base/curve.js': 'createCurve createSketchCurve Curve update',
  'base/element.js': `
    evalVisProp fullUpdate GeometryElement prepareUpdate remove resolveShortcuts _set
    setDisplayRendNode updateVisibility`,
  'base/point.js': 'createPoint Point update updateRenderer',
  'base/text.js': `
    _createFctUpdateText createText getAnchorX getAnchorY setText _setText Text update
    updateRenderer utf8_decode`,
  'jsxgraph.js': '_fillBoard freeBoard initBoard initRenderer _setAttributes',
  'jxg.js': 'defineConstant extend extendConstants',
  'math/math.js': '',
  'math/statistics.js': 'add subtract',
  'options.js': `
    board curve elements infobox jc label layer normalizePointFace point precision
    shortcuts sketchcurve text`,
  'renderer/abstract.js': `
    AbstractRenderer appendNodesToElement drawCurve drawPoint drawText updatePoint`,
  'renderer/svg.js': `
    appendChildPrim createPrim display drawInternalText remove resize _setAttribute
    setPropertyPrim suspendRedraw SVGRenderer unsuspendRedraw updateEllipsePrim
    updateInternalText updatePathPrim`,
  'utils/color.js': '',
  'utils/env.js': `
    addEvent getDimensions isMetroApp isNode removeEvent supportsCanvas supportsSVG`,
  'utils/event.js': 'eventify on trigger',
  'utils/type.js': `
    clearVisPropOld copyAttributes copyMethodMap copyPrototypeMethods deepCopy def evalSlider
    evaluate exists indexOf isArray isDocumentOrFragment isFunction isNumber isObject
    isPoint isPoint3D isString isTransformationOrArray keysToLowerCase mergeAttr trim`,
};

/**
 * JSXGraph calls or looks for these, but the board has no use for their work, so they are left to do nothing.
 * It shapes and styles its own nodes, listens for its own events, is never updated whole, and has no labels, parents, snapping or navigation bar.
 */
export const EMPTIED = {
  'base/board.js': `
    addLogEntry addToSketchCurve calculateSnapSizes clearTraces _createSelectionPolygon
    dehighlightAll finalizeSketchCurve initSketchCurve removeEventHandlers resizeContainer
    saveStartPos setAttribute _testForSelection unsuspendUpdate update updateInfobox`,
  'base/coordselement.js': 'handleAttractors handleSnapToPoints updateTransform',
  'base/curve.js': 'generateTerm hasPoint updateCurve updateRenderer',
  'base/text.js': 'checkForSizeUpdate hasPoint notifyParents updateSize',
  'base/element.js': `
    addParents addParentsFromJCFunctions createGradient createLabel handleSnapToGrid highlight
    setAttribute`,
  'jsxgraph.js': '_removeARIANodes _setARIA',
  'renderer/abstract.js': `
    drawNavigationBar updateClipPath updateCurve updateText updateTextStyle _updateVisual`,
  'renderer/svg.js': `
    setObjectStrokeColor setObjectTransition setShadow setTabindex transformRect`,
};

const words = (text) => text.match(/\S+/g);

/**
 * Data and branches that never serve the board, by how each starts. A property or a statement is left
 * out, and an `if` is left with its `else`.
 */
export const UNUSED = {
  'base/board.js': [
    'Type.copyMethodMap(',
    'if (this.attr.registerevents',
    "if (typeof this.attr.registerevents === 'object')",
    'if (this.selectingMode)',
    'if (window.navigator.msPointerEnabled)',
    'if (this.document.selection &&',
    'if (this.hasMouseHandlers)',
    'if (this.hasTouchHandlers)',
    'if (!Type.exists(this.downObjects[i].coords))',
    'if (this.attr.showcopyright',
    'if (this.attr.theme',
    'if (this.options.text.useASCIIMathML',
    "if (this.renderer.type === 'svg' && Type.exists(collect[0])",
    'if ((Type.exists(eh.click)',
    'if ( Type.isString(parents[i])',
    'if ( !onlyByIdOrName',
    'if (saveMethod)',
    'if (Type.exists(object.ancestors))',
    'if (this.attr.takefirst)',
  ],
  'base/constants.js': [
    'license',
    ...words(`
      A BUTTON CAS CHECKBOX CIRCLE CONIC CURVE3D FACE3D FOREIGNOBJECT GRID GXTCAS HTMLSLIDER I LINE
      MEASUREMENT OPROJECT PLANE3D POLY S TANGENT TEXT3D TICKS V`).map(
      (start) => `OBJECT_TYPE_${start}`,
    ),
  ],
  'base/coordselement.js': [
    'Type.copyMethodMap(',
    'if (this.relativeCoords)',
    'if (this.transformations.length > 0)',
    'if (this.type === Const.OBJECT_TYPE_GLIDER)',
    'if ( this.hasLabel',
  ],
  'base/curve.js': ['Type.copyMethodMap(', 'if ( Type.isTransformationOrArray(parents[1])'],
  'base/element.js': [
    'Type.copyMethodMap(',
    'if (!Type.exists(name))',
    `if (val === 'inherit'`,
    'if (Type.isArray(obj))',
    'if (this.hasLabel',
    'if (JXG.isFunction(val))',
  ],
  'base/text.js': [
    'Type.copyMethodMap(',
    'if (Type.isFunction(text))',
    'if (Type.isNumber(text)',
    'if (Type.isString(text) && ev_p)',
    'if (convertJessieCode)',
    "if (a === 'auto')",
  ],
  'jsxgraph.js': [
    'if (attr.axis)',
    'if (attr.grid)',
    'if (Env.supportsVML())',
    'if (bbox[',
    'if (Type.exists(bbox)',
  ],
  'jxg.js': [
    'appBox:',
    'debugLine:',
    'debugWST:',
    'deprecated:',
    'getBoardByContainerId:',
    'getRef:',
    'getReference:',
    'registerReader:',
    'warn:',
  ],
  'math/math.js': ['acosh:', 'asinh:', 'binomial:', 'cbrt:', 'cosh:', 'factorial:', 'sinh:'],
  'options.js': [
    'JXG.Validator =',
    ...words(`
      aria: attract autoPositionM defaultAxes: doAdvancedPlot draft: fullscreen: gradient
      highlightCss highlightFill highlightStroke ignored ignoreFor intl: jxgbox: katexMacros: numberPointsLow:
      pinch RDP recursionDepth screenshot: selection: shadow: snap transitionProperties: unused use`),
  ],
  'renderer/abstract.js': [`if ( el.evalVisProp('display') === "html"`],
  'renderer/svg.js': [
    'this.isIE =',
    'this.foreignObjLayer',
    'this.svgRoot.appendChild(this.foreignObjLayer)',
    'this.createShadowFilter =',
    'this.defs.appendChild(this.createShadowFilter(',
  ],
  'utils/env.js': ['attachEvent', 'detachEvent'].map(
    (name) => `if (Type.exists(obj) && Type.exists(obj.${name}))`,
  ),
};

/** Any other module becomes an empty object, unless it is here. Each board makes a parser, and never uses it. */
export const STAND_INS = {
  'parser/jessiecode.js': 'export default class { creator = { clearCache() {} }; use() {} }',
};
