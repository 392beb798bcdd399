#include "ui/panels/common/DurationEdit.h"

#include "core/formats/Limits.h"
#include "ui/cartography/Wording.h"

#include <QRegularExpression>

namespace roadmend {

DurationEdit::DurationEdit(QWidget* parent) : QSpinBox(parent)
{
    setMaximum(static_cast<int>(limits::seconds));
    setKeyboardTracking(false);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    setMinimumWidth(90);
    setToolTip(tr("For example 2 h 30 min, 2:30, 45 min or 2.5"));
}

std::optional<int> DurationEdit::parseSeconds(const QString& text)
{
    static const QRegularExpression term(QStringLiteral(R"(\G\s*([0-9]+(?:[.,][0-9]+)?)\s*(:|[dhms]\p{L}*)?\s*)"));
    static const QHash<QChar, double> units{{u'd', 86400}, {u'h', 3600}, {u':', 3600}, {u'm', 60}, {u's', 1}};
    double seconds = 0;
    double lastUnit = 0;
    qsizetype read = 0;
    for (auto terms = term.globalMatch(text.toLower()); terms.hasNext();) {
        const QRegularExpressionMatch match = terms.next();
        // A number with no unit is in hours at first, and then in the unit after the last.
        const double implied = lastUnit == 0 || lastUnit > 3600 ? 3600 : lastUnit / 60;
        const double unit = match.captured(2).isEmpty() ? implied : units[match.captured(2).front()];
        if (unit < 1 || (lastUnit > 0 && unit >= lastUnit))
            return std::nullopt;
        seconds += match.captured(1).replace(u',', u'.').toDouble() * unit;
        lastUnit = unit;
        read = match.capturedEnd();
    }
    return read > 0 && read == text.size() && seconds <= limits::seconds ? std::optional<int>(qRound(seconds))
                                                                         : std::nullopt;
}

void DurationEdit::showTime(std::optional<Millis> time)
{
    const QSignalBlocker quiet(this);
    setMinimum(time ? 0 : -1);
    setSpecialValueText(time ? QString() : tr("Mixed"));
    setValue(time ? qRound(toSeconds(*time)) : -1);
}

QString DurationEdit::textFromValue(int seconds) const
{
    return Wording::duration(seconds * oneSecond);
}

int DurationEdit::valueFromText(const QString& text) const
{
    // The text is rounded to minutes, so leaving it untouched must not round the value.
    return text == textFromValue(value()) ? value() : parseSeconds(text).value_or(value());
}

QValidator::State DurationEdit::validate(QString& text, int&) const
{
    return parseSeconds(text) ? QValidator::Acceptable : QValidator::Intermediate;
}

void DurationEdit::stepBy(int steps)
{
    constexpr int quarterHour = 900;
    interpretText();
    setValue(std::max(0, (value() + (steps < 0 ? quarterHour - 1 : 0)) / quarterHour + steps) * quarterHour);
    selectAll();
}

} // namespace roadmend
