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
