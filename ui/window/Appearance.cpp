#include "ui/window/Appearance.h"

#include <QApplication>
#include <QPainter>
#include <QProxyStyle>
#include <QSettings>
#include <QStyleOption>
#include <QToolTip>

namespace roadmend {
namespace {

/// Fusion outlines a box in a darker shade of the window, which a dark theme cannot show.
class OutlinedBoxStyle : public QProxyStyle {
public:
    OutlinedBoxStyle() : QProxyStyle(QStringLiteral("Fusion")) {}

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override
    {
        QProxyStyle::drawPrimitive(element, option, painter, widget);
        if (element != PE_IndicatorCheckBox && element != PE_IndicatorRadioButton)
            return;
        const bool focused = option->state.testFlags(State_HasFocus | State_KeyboardFocusChange);
        const QPalette::ColorRole role = !option->state.testFlag(State_Enabled) ? QPalette::Text
                                         : focused                              ? QPalette::Link
                                                                                : QPalette::PlaceholderText;
        const QRectF box = QRectF(option->rect).adjusted(0.5, 0.5, -0.5, -0.5);
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        painter->setPen(option->palette.color(role));
        painter->setBrush(Qt::NoBrush);
        if (element == PE_IndicatorCheckBox)
            painter->drawRect(box);
        else
            painter->drawEllipse(box);
        painter->restore();
    }
};

QPalette themePalette(bool dark)
{
    const auto pick = [dark](QRgb onLight, QRgb onDark) { return QColor(dark ? onDark : onLight); };
    QPalette palette(pick(0xf6f7f9, 0x363c45), pick(0xf0f2f5, 0x272c33));
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, pick(0x1d2229, 0xe8eaed));
        palette.setColor(QPalette::Disabled, role, pick(0x969ca5, 0x767d87));
    }
    palette.setColor(QPalette::Base, pick(0xffffff, 0x1f2329));
    palette.setColor(QPalette::AlternateBase, pick(0xf6f8fa, 0x252a31));
    palette.setColor(QPalette::ToolTipBase, pick(0xffffff, 0x363c45));
    palette.setColor(QPalette::PlaceholderText, pick(0x5f6771, 0xa3abb5));
    palette.setColor(QPalette::Highlight, pick(0x1a75bc, 0x2a6fae));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, pick(0x0067b1, 0x6db8ff));
    return palette;
}

} // namespace

Appearance::Appearance() : m_systemIsDark(QApplication::palette().color(QPalette::Window).lightness() < 128)
{
    // Fusion is the one style that takes a palette on every platform.
    QApplication::setStyle(new OutlinedBoxStyle);
    applyTheme();
    m_language.use(Appearance::language());
}

QString Appearance::theme()
{
    return QSettings().value("theme").toString();
}

void Appearance::setTheme(const QString& theme)
{
    QSettings().setValue("theme", theme);
    applyTheme();
}

void Appearance::applyTheme() const
{
    const QPalette palette = themePalette(theme().isEmpty() ? m_systemIsDark : theme() == u"dark");
    QApplication::setPalette(palette);
    QToolTip::setPalette(palette);
}

QString Appearance::language()
{
    return QSettings().value("language").toString();
}

void Appearance::setLanguage(const QString& language)
{
    QSettings().setValue("language", language);
    m_language.use(Appearance::language());
    emit languageChanged();
}

} // namespace roadmend
