<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-roadmend-scenario">
    <comment>Roadmend scenario</comment>
    <comment xml:lang="cs">Scénář programu Roadmend</comment>
    <sub-class-of type="application/json"/>
    <icon name="roadmend"/>
    <glob pattern="*.roadmend"/>
  </mime-type>
</mime-info>
