<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en">
<context>
    <name>FileText</name>
    <message numerus="yes">
        <source>The road file has changed. %n blockage(s) found their roads again by position.</source>
        <translation>
            <numerusform>The road file has changed. %n blockage found its road again by position.</numerusform>
            <numerusform>The road file has changed. %n blockages found their roads again by position.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The road file has changed, and %n blocked link(s) are now longer or shorter. Check that the right stretch is blocked: %1.</source>
        <translation>
            <numerusform>The road file has changed, and %n blocked link is now longer or shorter. Check that the right stretch is blocked: %1.</numerusform>
            <numerusform>The road file has changed, and %n blocked links are now longer or shorter. Check that the right stretch is blocked: %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The road file has changed, and %n blockage(s) no longer fit any road and are left out. Mark them again: %1.</source>
        <translation>
            <numerusform>The road file has changed, and %n blockage no longer fits any road and is left out. Mark it again: %1.</numerusform>
            <numerusform>The road file has changed, and %n blockages no longer fit any road and are left out. Mark them again: %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n blockage(s) are on a link that is listed again further on. The later entry counts.</source>
        <translation>
            <numerusform>%n blockage is on a link that is listed again further on. The later entry counts.</numerusform>
            <numerusform>%n blockages are on a link that is listed again further on. The later entry counts.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n place(s) lie far outside the roads, yet count at the nearest road: %1.</source>
        <translation>
            <numerusform>%n place lies far outside the roads, yet counts at the nearest road: %1.</numerusform>
            <numerusform>%n places lie far outside the roads, yet count at the nearest road: %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n closure(s) are on a link that another row closes too. Their times and costs are added up.</source>
        <translation>
            <numerusform>%n closure is on a link that another row closes too. Their times and costs are added up.</numerusform>
            <numerusform>%n closures are on a link that another row closes too. Their times and costs are added up.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n place(s) have no population and count as 0: %1.</source>
        <translation>
            <numerusform>%n place has no population and counts as 0: %1.</numerusform>
            <numerusform>%n places have no population and count as 0: %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n blockage(s) are on roads that these settings leave out, and are dropped: %1.</source>
        <translation>
            <numerusform>%n blockage is on a road that these settings leave out, and is dropped: %1.</numerusform>
            <numerusform>%n blockages are on roads that these settings leave out, and are dropped: %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n feature(s) have no line, or one of no length, and are left out.</source>
        <translation>
            <numerusform>%n feature has no line, or one of no length, and is left out.</numerusform>
            <numerusform>%n features have no line, or one of no length, and are left out.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n line(s) are left out as not for cars: %1. To use a class, give it a speed.</source>
        <translation>
            <numerusform>%n line is left out as not for cars: %1. To use a class, give it a speed.</numerusform>
            <numerusform>%n lines are left out as not for cars: %1. To use a class, give it a speed.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n ferry line(s) are left out. Switch ferries on if crews can use them.</source>
        <translation>
            <numerusform>%n ferry line is left out. Switch ferries on if crews can use them.</numerusform>
            <numerusform>%n ferry lines are left out. Switch ferries on if crews can use them.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n line(s) repeat other lines, wholly or in part, and are merged with them.</source>
        <translation>
            <numerusform>%n line repeats other lines, wholly or in part, and is merged with them.</numerusform>
            <numerusform>%n lines repeat other lines, wholly or in part, and are merged with them.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n piece(s) of road, %1 km in all, were not connected to the main network before the event, and do not count as cut off.</source>
        <translation>
            <numerusform>%n piece of road, %1 km long, was not connected to the main network before the event, and does not count as cut off.</numerusform>
            <numerusform>%n pieces of road, %1 km in all, were not connected to the main network before the event, and do not count as cut off.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n line(s) have no usable time in “%1”, and take one from their speed.</source>
        <translation>
            <numerusform>%n line has no usable time in “%1”, and takes one from its speed.</numerusform>
            <numerusform>%n lines have no usable time in “%1”, and take one from their speed.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n line(s) have no usable speed in “%1”, and take that of their class.</source>
        <translation>
            <numerusform>%n line has no usable speed in “%1”, and takes that of its class.</numerusform>
            <numerusform>%n lines have no usable speed in “%1”, and take that of their class.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n closure(s) have no repair time, and take the usual %1 h.</source>
        <translation>
            <numerusform>%n closure has no repair time, and takes the usual %1 h.</numerusform>
            <numerusform>%n closures have no repair time, and take the usual %1 h.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>roadmend::CrewCountDialog</name>
    <message numerus="yes">
        <source>With %n crew(s): %1.</source>
        <translation>
            <numerusform>With %n crew: %1.</numerusform>
            <numerusform>With %n crews: %1.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>roadmend::DamageForm</name>
    <message numerus="yes">
        <source>Selected zone, with %n link(s):</source>
        <translation>
            <numerusform>Selected zone, with %n link:</numerusform>
            <numerusform>Selected zone, with %n links:</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n selected link(s):</source>
        <translation>
            <numerusform>%n selected link:</numerusform>
            <numerusform>%n selected links:</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>roadmend::DamageImportDialog</name>
    <message numerus="yes">
        <source>%Ln link(s) blocked, with %1 h of repairs in all.</source>
        <translation>
            <numerusform>%Ln link blocked, with %1 h of repairs in all.</numerusform>
            <numerusform>%Ln links blocked, with %1 h of repairs in all.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>roadmend::Edits</name>
    <message numerus="yes">
        <source>Unblock %n link(s)</source>
        <translation>
            <numerusform>Unblock %n link</numerusform>
            <numerusform>Unblock %n links</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Remove %n crew(s)</source>
        <translation>
            <numerusform>Remove %n crew</numerusform>
            <numerusform>Remove %n crews</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Remove %n place(s)</source>
        <translation>
            <numerusform>Remove %n place</numerusform>
            <numerusform>Remove %n places</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>roadmend::ImportCommands</name>
    <message numerus="yes">
        <source>%Ln place(s) imported.</source>
        <translation>
            <numerusform>%Ln place imported.</numerusform>
            <numerusform>%Ln places imported.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln blockage(s) imported.</source>
        <translation>
            <numerusform>%Ln blockage imported.</numerusform>
            <numerusform>%Ln blockages imported.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>roadmend::ImportDialog</name>
    <message numerus="yes">
        <source>%n more note(s) are not shown.</source>
        <translation>
            <numerusform>%n more note is not shown.</numerusform>
            <numerusform>%n more notes are not shown.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>roadmend::MapPages</name>
    <message numerus="yes">
        <source>%n repair(s) and %1; finished at %2.</source>
        <translation>
            <numerusform>%n repair and %1; finished at %2.</numerusform>
            <numerusform>%n repairs and %1; finished at %2.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>roadmend::MessageBar</name>
    <message numerus="yes">
        <source>%n more</source>
        <translation>
            <numerusform>%n more</numerusform>
            <numerusform>%n more</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>roadmend::NetworkCheckPanel</name>
    <message numerus="yes">
        <source>%Ln piece(s) of road, %1 in all, were never connected to the main network. People on them do not count as cut off. Select a finding to see it on the map.</source>
        <translation>
            <numerusform>%Ln piece of road, %1 long, was never connected to the main network. People on it do not count as cut off. Select a finding to see it on the map.</numerusform>
            <numerusform>%Ln pieces of road, %1 in all, were never connected to the main network. People on them do not count as cut off. Select a finding to see it on the map.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln link(s)</source>
        <translation>
            <numerusform>%Ln link</numerusform>
            <numerusform>%Ln links</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>roadmend::PeopleImportDialog</name>
    <message numerus="yes">
        <source>%Ln place(s), with a population of %1.</source>
        <translation>
            <numerusform>%Ln place, with a population of %1.</numerusform>
            <numerusform>%Ln places, with a population of %1.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>roadmend::RoadImportDialog</name>
    <message numerus="yes">
        <source>%Ln link(s), %1 km of road.</source>
        <translation>
            <numerusform>%Ln link, %1 km of road.</numerusform>
            <numerusform>%Ln links, %1 km of road.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n file(s)</source>
        <translation>
            <numerusform>%n file</numerusform>
            <numerusform>%n files</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>roadmend::StepsPanel</name>
    <message numerus="yes">
        <source>%Ln link(s), %1</source>
        <translation>
            <numerusform>%Ln link, %1</numerusform>
            <numerusform>%Ln links, %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n crew(s)</source>
        <translation>
            <numerusform>%n crew</numerusform>
            <numerusform>%n crews</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n base(s)</source>
        <translation>
            <numerusform>%n base</numerusform>
            <numerusform>%n bases</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 in %Ln place(s)</source>
        <translation>
            <numerusform>%1 in %Ln place</numerusform>
            <numerusform>%1 in %Ln places</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>roadmend::WeakLinksDialog</name>
    <message numerus="yes">
        <source>%Ln link(s) would each split the network.</source>
        <translation>
            <numerusform>%Ln link would split the network.</numerusform>
            <numerusform>%Ln links would each split the network.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>roadmend::Wording</name>
    <message numerus="yes">
        <source>%Ln people</source>
        <translation>
            <numerusform>%Ln person</numerusform>
            <numerusform>%Ln people</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 and %n more</source>
        <translation>
            <numerusform>%1 and %n more</numerusform>
            <numerusform>%1 and %n more</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n part(s) cut off, with %1</source>
        <translation>
            <numerusform>%n part cut off, with %1</numerusform>
            <numerusform>%n parts cut off, with %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n part(s) cut off</source>
        <translation>
            <numerusform>%n part cut off</numerusform>
            <numerusform>%n parts cut off</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n link(s) blocked</source>
        <translation>
            <numerusform>%n link blocked</numerusform>
            <numerusform>%n links blocked</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>All %n cut-off part(s) reconnected in %1</source>
        <translation>
            <numerusform>The cut-off part is reconnected in %1</numerusform>
            <numerusform>All %n cut-off parts reconnected in %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 of %n cut-off part(s) reconnected in %2</source>
        <translation>
            <numerusform>%1 of %n cut-off part reconnected in %2</numerusform>
            <numerusform>%1 of %n cut-off parts reconnected in %2</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 of %n link(s) reopened</source>
        <translation>
            <numerusform>%1 of %n link reopened</numerusform>
            <numerusform>%1 of %n links reopened</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n part(s) with a population below %1 need no visit.</source>
        <translation>
            <numerusform>%n part with a population below %1 needs no visit.</numerusform>
            <numerusform>%n parts with a population below %1 need no visit.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>roadmend::ZonePreview</name>
    <message numerus="yes">
        <source>%n link(s)</source>
        <translation>
            <numerusform>%n link</numerusform>
            <numerusform>%n links</numerusform>
        </translation>
    </message>
</context>
</TS>
