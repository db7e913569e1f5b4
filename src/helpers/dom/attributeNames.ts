/**
 * The props that pass to a built-in tag. As one text, they load faster than a list or a pattern. Tests hold
 * them to the HTML standard, to React's typings and to @emotion/is-prop-valid.
 */
export const ATTRIBUTE_NAMES =
  "abbr,about,accentHeight,accept,acceptCharset,accessKey,accumulate,action,additive,align," +
  "alignmentBaseline,allow,allowFullScreen,allowPaymentRequest,allowReorder,allowTransparency," +
  "allowUserMedia,alphabetic,alt,amplitude,arabicForm,as,ascent,async,attributeName,attributeType," +
  "autoCapitalize,autoComplete,autoCorrect,autoFocus,autoPlay,autoReverse,autoSave,azimuth," +
  "baseFrequency,baselineShift,baseProfile,bbox,begin,bgcolor,bias,blocking,border,by,calcMode," +
  "capHeight,capture,cellPadding,cellSpacing,challenge,charSet,checked,children,cite,class,classID," +
  "className,clip,clipPath,clipPathUnits,clipRule,closedby,color,colorInterpolation," +
  "colorInterpolationFilters,colorProfile,colorRendering,cols,colSpan,containerTiming,content," +
  "contentEditable,contentScriptType,contentStyleType,contextMenu,controls,controlsList,coords," +
  "crossOrigin,cursor,cx,cy,d,dangerouslySetInnerHTML,data,datatype,dateTime,decelerate,decoding," +
  "default,defaultChecked,defaultValue,defer,descent,diffuseConstant,dir,direction,dirName,disabled," +
  "disablePictureInPicture,disableRemotePlayback,display,divisor,dominantBaseline,download,draggable," +
  "dur,dx,dy,edgeMode,elementTiming,elevation,enableBackground,encType,end,enterKeyHint,exponent," +
  "exportparts,externalResourcesRequired,fallback,fetchPriority,fill,fillOpacity,fillRule,filter," +
  "filterRes,filterUnits,floodColor,floodOpacity,focusable,fontFamily,fontSize,fontSizeAdjust," +
  "fontStretch,fontStyle,fontVariant,fontWeight,for,form,formAction,format,formEncType,formMethod," +
  "formNoValidate,formTarget,fr,frame,frameBorder,from,fx,fy,g1,g2,glyphName,glyphOrientationHorizontal," +
  "glyphOrientationVertical,glyphRef,gradientTransform,gradientUnits,hanging,headers,headingOffset," +
  "headingReset,height,hidden,high,horizAdvX,horizOriginX,href,hrefLang,htmlFor,httpEquiv,id," +
  "ideographic,imageRendering,imageSizes,imageSrcSet,in,in2,incremental,inert,inlist,innerHTML," +
  "inputMode,integrity,intercept,is,itemID,itemProp,itemRef,itemScope,itemType,k,k1,k2,k3,k4," +
  "kernelMatrix,kernelUnitLength,kerning,key,keyParams,keyPoints,keySplines,keyTimes,keyType,kind,label," +
  "lang,lengthAdjust,letterSpacing,lightingColor,limitingConeAngle,list,loading,local,loop,low,manifest," +
  "marginHeight,marginWidth,markerEnd,markerHeight,markerMid,markerStart,markerUnits,markerWidth,mask," +
  "maskContentUnits,maskUnits,mathematical,max,maxLength,media,mediaGroup,method,min,minLength,mode," +
  "multiple,muted,name,noModule,nonce,noValidate,numOctaves,offset,on,opacity,open,operator,optimum," +
  "option,order,orient,orientation,origin,overflow,overlinePosition,overlineThickness,paintOrder," +
  "panose1,part,path,pathLength,pattern,patternContentUnits,patternTransform,patternUnits,ping," +
  "placeholder,playsInline,pointerEvents,points,pointsAtX,pointsAtY,pointsAtZ,popover,popoverTarget," +
  "popoverTargetAction,poster,precedence,prefix,preload,preserveAlpha,preserveAspectRatio," +
  "primitiveUnits,profile,property,r,radioGroup,radius,readOnly,ref,referrerPolicy,refX,refY,rel," +
  "renderingIntent,repeatCount,repeatDur,required,requiredExtensions,requiredFeatures,resource,restart," +
  "result,results,rev,reversed,role,rotate,rows,rowSpan,rules,rx,ry,sandbox,scale,scope,scoped," +
  "scrolling,seamless,security,seed,selected,shape,shapeRendering,size,sizes,slope,slot,spacing,span," +
  "specularConstant,specularExponent,speed,spellCheck,spreadMethod,src,srcDoc,srcLang,srcSet,start," +
  "startOffset,stdDeviation,stemh,stemv,step,stitchTiles,stopColor,stopOpacity,strikethroughPosition," +
  "strikethroughThickness,string,stroke,strokeDasharray,strokeDashoffset,strokeLinecap,strokeLinejoin," +
  "strokeMiterlimit,strokeOpacity,strokeWidth,style,summary,suppressContentEditableWarning," +
  "suppressHydrationWarning,surfaceScale,systemLanguage,tabIndex,tableValues,target,targetX,targetY," +
  "textAnchor,textDecoration,textLength,textRendering,title,to,transform,translate,type,typeof,u1,u2," +
  "underlinePosition,underlineThickness,unicode,unicodeBidi,unicodeRange,unitsPerEm,unselectable,useMap," +
  "valign,vAlphabetic,value,valueLink,values,vectorEffect,version,vertAdvY,vertOriginX,vertOriginY," +
  "vHanging,vIdeographic,viewBox,viewTarget,visibility,vMathematical,vocab,webkitdirectory,width,widths," +
  "wmode,wordSpacing,wrap,writingMode,writingSuggestions,x,x1,x2,xChannelSelector,xHeight,xlinkActuate," +
  "xlinkArcrole,xlinkHref,xlinkRole,xlinkShow,xlinkTitle,xlinkType,xmlBase,xmlLang,xmlns,xmlnsXlink," +
  "xmlSpace,y,y1,y2,yChannelSelector,z,zoomAndPan," +
  // These pass to one tag each. On any other, a name such as `command` is more likely a component's own prop.
  "a.interestFor,area.interestFor,button.command,button.commandFor,button.interestFor,dialog.closedBy," +
  "iframe.credentialless,img.isMap,input.alpha,input.colorSpace,input.isMap,template.shadowRootClonable," +
  "template.shadowRootCustomElementRegistry,template.shadowRootDelegatesFocus,template.shadowRootMode," +
  "template.shadowRootSerializable";
