#include "ui/printing/MissingGlyphs.h"

#include <QGlyphRun>
#include <QTextLayout>

namespace roadmend {
namespace {

/// Shapes each letter once, as the pages will, with the system's fonts behind the embedded one.
class GlyphCheck {
public:
    void add(const std::string& text)
    {
        if (std::ranges::any_of(text, [](unsigned char byte) { return byte > 127; }))
            add(QString::fromStdString(text));
    }

    void add(const QString& text)
    {
        if (std::ranges::any_of(text.simplified().toUcs4(), [this](char32_t letter) { return isMissing(letter); }))
            m_texts << text.simplified().left(40);
    }

    QStringList texts() &&
    {
        m_texts.removeDuplicates();
        return m_texts;
    }

private:
    bool isMissing(char32_t letter)
    {
        const auto [known, isNew] = m_missing.try_emplace(letter, false);
        if (isNew) {
            QTextLayout layout(QString::fromUcs4(&letter, 1), mapFont(3 * mm));
            layout.beginLayout();
            layout.createLine();
            layout.endLayout();
            known->second = std::ranges::any_of(layout.glyphRuns(),
                                                [](const QGlyphRun& run) { return run.glyphIndexes().contains(0U); });
        }
        return known->second;
    }

    std::unordered_map<char32_t, bool> m_missing;
    QStringList m_texts;
};

} // namespace

QString missingGlyphWarning(const Sheet& sheet)
{
    const Scenario& scenario = sheet.scenario();
    GlyphCheck check;
    check.add(sheet.title());
    check.add(sheet.credit());
    for (const Crew& crew : scenario.crews)
        check.add(crew.name);
    for (const Site& site : scenario.sites) {
        check.add(site.kind);
        check.add(site.note);
    }
    for (const Place& place : scenario.places)
        check.add(place.name);
    for (const Link& link : sheet.partition().network().links()) {
        check.add(link.number);
        check.add(link.name);
    }
    const QStringList texts = std::move(check).texts();
    if (texts.isEmpty())
        return {};
    return Sheet::tr("No installed font has all the letters of %n text(s), such as \"%1\", so they print as boxes. "
                     "Install a font for that script (on Debian, fonts-noto-core or fonts-noto-cjk) and start Roadmend "
                     "again.",
                     nullptr, static_cast<int>(texts.size()))
        .arg(texts.front());
}

} // namespace roadmend
