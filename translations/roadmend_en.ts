<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en">
<context>
    <name>FileText</name>
    <message numerus="yes">
        <source>%n place(s) lie far outside the roads, yet count at the nearest road: %1.</source>
        <translation>
            <numerusform>%n place lies far outside the roads, yet counts at the nearest road: %1.</numerusform>
            <numerusform>%n places lie far outside the roads, yet count at the nearest road: %1.</numerusform>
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
        <source>%n way(s) use nodes that are not in the file, as at the edge of an extract. They are cut there.</source>
        <translation>
            <numerusform>%n way uses nodes that are not in the file, as at the edge of an extract. It is cut there.</numerusform>
            <numerusform>%n ways use nodes that are not in the file, as at the edge of an extract. They are cut there.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) say that the road is open, and block nothing: %1.</source>
        <translation>
            <numerusform>%n row says that the road is open, and blocks nothing: %1.</numerusform>
            <numerusform>%n rows say that the road is open, and block nothing: %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) say that the road is destroyed, so no crew will repair it.</source>
        <translation>
            <numerusform>%n row says that the road is destroyed, so no crew will repair it.</numerusform>
            <numerusform>%n rows say that the road is destroyed, so no crew will repair it.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n site(s) take the time that the catalogue assumes for their kind.</source>
        <translation>
            <numerusform>%n site takes the time that the catalogue assumes for its kind.</numerusform>
            <numerusform>%n sites take the time that the catalogue assumes for their kind.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n site(s) have no kind and no repair time. They are assumed to take %1 h for each link, plus %2 h for each damaged kilometre.</source>
        <translation>
            <numerusform>%n site has no kind and no repair time. It is assumed to take %1 h for each link, plus %2 h for each damaged kilometre.</numerusform>
            <numerusform>%n sites have no kind and no repair time. They are assumed to take %1 h for each link, plus %2 h for each damaged kilometre.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) of the table match no place, or more than one, and are left out: %1.</source>
        <translation>
            <numerusform>%n row of the table matches no place, or more than one, and is left out: %1.</numerusform>
            <numerusform>%n rows of the table match no place, or more than one, and are left out: %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n place(s) have no row in the table, so nobody is counted there: %1.</source>
        <translation>
            <numerusform>%n place has no row in the table, so nobody is counted there: %1.</numerusform>
            <numerusform>%n places have no row in the table, so nobody is counted there: %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n line(s) are drawn against their kilometres, as their neighbours show, and are read so.</source>
        <translation>
            <numerusform>%n line is drawn against its kilometres, as its neighbours show, and is read so.</numerusform>
            <numerusform>%n lines are drawn against their kilometres, as their neighbours show, and are read so.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n kilometre post(s) lie off their road, or do not fit their neighbours. The road has no kilometres there.</source>
        <translation>
            <numerusform>%n kilometre post lies off its road, or does not fit its neighbours. The road has no kilometres there.</numerusform>
            <numerusform>%n kilometre posts lie off their road, or do not fit their neighbours. The road has no kilometres there.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n road(s) are left out for their access, or cut at a barrier that stops cars. Switch restricted roads on if crews can use them.</source>
        <translation>
            <numerusform>%n road is left out for its access, or cut at a barrier that stops cars. Switch restricted roads on if crews can use it.</numerusform>
            <numerusform>%n roads are left out for their access, or cut at a barrier that stops cars. Switch restricted roads on if crews can use them.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n site(s) are on roads that these settings leave out, and are dropped: %1.</source>
        <translation>
            <numerusform>%n site is on a road that these settings leave out, and is dropped: %1.</numerusform>
            <numerusform>%n sites are on roads that these settings leave out, and are dropped: %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The road file has changed. %n site(s) found their roads again by position.</source>
        <translation>
            <numerusform>The road file has changed. %n site found its road again by position.</numerusform>
            <numerusform>The road file has changed. %n sites found their roads again by position.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The road file has changed, and %n site(s) may not cover just what they did. Check that the right stretch is closed: %1.</source>
        <translation>
            <numerusform>The road file has changed, and %n site may not cover just what it did. Check that the right stretch is closed: %1.</numerusform>
            <numerusform>The road file has changed, and %n sites may not cover just what they did. Check that the right stretch is closed: %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The road file has changed, and %n site(s) no longer fit any road and are left out. Mark them again: %1.</source>
        <translation>
            <numerusform>The road file has changed, and %n site no longer fits any road and is left out. Mark it again: %1.</numerusform>
            <numerusform>The road file has changed, and %n sites no longer fit any road and are left out. Mark them again: %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n site(s) are on a link that is listed again further on. The later entry counts.</source>
        <translation>
            <numerusform>%n site is on a link that is listed again further on. The later entry counts.</numerusform>
            <numerusform>%n sites are on a link that is listed again further on. The later entry counts.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>roadmend::BaseList</name>
    <message numerus="yes">
        <source>%n more base(s) are on the map.</source>
        <translation>
            <numerusform>%n more base is on the map.</numerusform>
            <numerusform>%n more bases are on the map.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>roadmend::BaseTool</name>
    <message numerus="yes">
        <source>%1: %n crew(s)</source>
        <translation>
            <numerusform>%1: %n crew</numerusform>
            <numerusform>%1: %n crews</numerusform>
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
    <message numerus="yes">
        <source>No plan with up to %n crew(s) was found that reconnects everyone %1.</source>
        <translation>
            <numerusform>No plan with %n crew was found that reconnects everyone %1.</numerusform>
            <numerusform>No plan with up to %n crews was found that reconnects everyone %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>You come nearest by adding %n crew(s):</source>
        <translation>
            <numerusform>You come nearest by adding %n crew:</numerusform>
            <numerusform>You come nearest by adding %n crews:</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>To be done %1, add %n crew(s):</source>
        <translation>
            <numerusform>To be done %1, add %n crew:</numerusform>
            <numerusform>To be done %1, add %n crews:</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>To be done %1, %n of your crews will do:</source>
        <translation>
            <numerusform>To be done %1, %n of your crews will do:</numerusform>
            <numerusform>To be done %1, %n of your crews will do:</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>roadmend::CrewOrder</name>
    <message numerus="yes">
        <source>%n repair(s) and %1; finished at %2.</source>
        <translation>
            <numerusform>%n repair and %1; finished at %2.</numerusform>
            <numerusform>%n repairs and %1; finished at %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The crew helps with %n repair(s) of others.</source>
        <translation>
            <numerusform>The crew helps with %n repair of another crew.</numerusform>
            <numerusform>The crew helps with %n repairs of other crews.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>roadmend::DamageForm</name>
    <message numerus="yes">
        <source>Selected zone, with %n site(s):</source>
        <translation>
            <numerusform>Selected zone, with %n site:</numerusform>
            <numerusform>Selected zone, with %n sites:</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n selected site(s):</source>
        <translation>
            <numerusform>%n selected site:</numerusform>
            <numerusform>%n selected sites:</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>roadmend::DamageImportDialog</name>
    <message numerus="yes">
        <source>%Ln site(s), with %1 h of repairs in all.</source>
        <translation>
            <numerusform>%Ln site, with %1 h of repairs in all.</numerusform>
            <numerusform>%Ln sites, with %1 h of repairs in all.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>roadmend::DamageNewsDialog</name>
    <message numerus="yes">
        <source>%Ln site(s) imported.</source>
        <translation>
            <numerusform>%Ln site imported.</numerusform>
            <numerusform>%Ln sites imported.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>roadmend::Edits</name>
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
    <message numerus="yes">
        <source>Remove %n site(s)</source>
        <translation>
            <numerusform>Remove %n site</numerusform>
            <numerusform>Remove %n sites</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1, %n crew(s)</source>
        <translation>
            <numerusform>%1, %n crew</numerusform>
            <numerusform>%1, %n crews</numerusform>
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
    <name>roadmend::PlanDifference</name>
    <message numerus="yes">
        <source>%1 and %n more</source>
        <translation>
            <numerusform>%1 and %n more</numerusform>
            <numerusform>%1 and %n more</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>roadmend::PrintDialog</name>
    <message numerus="yes">
        <source>The %n chosen crew(s)</source>
        <translation>
            <numerusform>The %n chosen crew</numerusform>
            <numerusform>The %n chosen crews</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>roadmend::Reasons</name>
    <message numerus="yes">
        <source>%1 comes last: it waits for %n repairs in a row, ending with %2.</source>
        <translation>
            <numerusform>%1 comes last: it waits for %n repair, that of %2.</numerusform>
            <numerusform>%1 comes last: it waits for %n repairs in a row, ending with %2.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>roadmend::ResponseWording</name>
    <message numerus="yes">
        <source>%1 and %n more</source>
        <translation>
            <numerusform>%1 and %n more</numerusform>
            <numerusform>%1 and %n more</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n opening(s) are only assumed: nobody has confirmed them.</source>
        <translation>
            <numerusform>%n opening is only assumed: nobody has confirmed it.</numerusform>
            <numerusform>%n openings are only assumed: nobody has confirmed them.</numerusform>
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
    <name>roadmend::RouteCard</name>
    <message numerus="yes">
        <source>It starts from %1, drives %2 and makes %n repair(s).</source>
        <translation>
            <numerusform>It starts from %1, drives %2 and makes %n repair.</numerusform>
            <numerusform>It starts from %1, drives %2 and makes %n repairs.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>roadmend::Sheet</name>
    <message numerus="yes">
        <source>No installed font has all the letters of %n text(s), such as &quot;%1&quot;, so they print as boxes. Install a font for that script (on Debian, fonts-noto-core or fonts-noto-cjk) and start Roadmend again.</source>
        <translation>
            <numerusform>No installed font has all the letters of %n text, such as &quot;%1&quot;, so they print as boxes. Install a font for that script (on Debian, fonts-noto-core or fonts-noto-cjk) and start Roadmend again.</numerusform>
            <numerusform>No installed font has all the letters of %n texts, such as &quot;%1&quot;, so they print as boxes. Install a font for that script (on Debian, fonts-noto-core or fonts-noto-cjk) and start Roadmend again.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>roadmend::Situation</name>
    <message numerus="yes">
        <source>%n part(s)</source>
        <translation>
            <numerusform>%n part</numerusform>
            <numerusform>%n parts</numerusform>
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
        <source>%n site(s)</source>
        <translation>
            <numerusform>%n site</numerusform>
            <numerusform>%n sites</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 of %n site(s) repaired</source>
        <translation>
            <numerusform>%1 of %n site repaired</numerusform>
            <numerusform>%1 of %n sites repaired</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 of %n cut-off part(s) reconnected %2</source>
        <translation>
            <numerusform>%1 of %n cut-off part reconnected %2</numerusform>
            <numerusform>%1 of %n cut-off parts reconnected %2</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n part(s) where nobody lives need no visit.</source>
        <translation>
            <numerusform>%n part where nobody lives needs no visit.</numerusform>
            <numerusform>%n parts where nobody lives need no visit.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>roadmend::ZonePreview</name>
    <message numerus="yes">
        <source>%n site(s)</source>
        <translation>
            <numerusform>%n site</numerusform>
            <numerusform>%n sites</numerusform>
        </translation>
    </message>
</context>
</TS>
