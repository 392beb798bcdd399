<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.roadmend.roadmend</id>
  <metadata_license>CC0-1.0</metadata_license>
  <name>Roadmend</name>
  <summary>Plan the routes of road repair crews after a disaster</summary>
  <summary xml:lang="cs">Naplánujte trasy silničních čet po živelní pohromě</summary>
  <description>
    <p>
      After a flood or landslides, blocked roads break a region into isolated parts. Open your road file, mark what is
      blocked and set the crews. Roadmend chooses the repairs that reconnect everyone soonest, and prints a map and a
      work order for each crew.
    </p>
  </description>
  <launchable type="desktop-id">roadmend.desktop</launchable>
  <provides>
    <binary>roadmend</binary>
    <binary>roadmend-cli</binary>
    <mediatype>application/x-roadmend-scenario</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="1.0.0" date="2026-12-21"/>
  </releases>
</component>
