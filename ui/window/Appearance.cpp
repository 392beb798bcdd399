#include "ui/window/Appearance.h"

#include <QApplication>
#include <QSettings>
#include <QToolTip>

namespace roadmend {
namespace {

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
    QApplication::setStyle(QStringLiteral("Fusion"));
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
