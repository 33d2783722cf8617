<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="roundlot-{id}" version="1"
  xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2"
  xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata>
    <schema>ADL SCORM</schema>
    <schemaversion>1.2</schemaversion>
  </metadata>
  <organizations default="organization-{id}">
    <organization identifier="organization-{id}">
      <title>{title}</title>
      <item identifier="item-{id}" identifierref="resource-{id}" isvisible="true">
        <title>{title}</title>
      </item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="resource-{id}" type="webcontent" adlcp:scormtype="sco" href="{launch_page}">
      <file href="{launch_page}"/>
      {files}
    </resource>
  </resources>
</manifest>
