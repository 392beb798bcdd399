#include "ui/window/Appearance.h"

#include <QApplication>
#include <QLibraryInfo>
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
    applyLanguage();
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
    applyLanguage();
    emit languageChanged();
}

void Appearance::applyLanguage()
{
    const QLocale system = QLocale::system();
    QLocale locale = language().isEmpty() ? system : QLocale(language());
    if (locale.language() == system.language())
        locale = system;
    if (locale.language() == QLocale::C)
        locale = QLocale(QLocale::English, QLocale::UnitedKingdom);
    QLocale::setDefault(locale);

    for (QTranslator* translator : {&m_english, &m_own, &m_qt})
        QCoreApplication::removeTranslator(translator);
    // English supplies the plural forms of whatever another language lacks.
    if (m_english.load(QStringLiteral(":/i18n/roadmend_en.qm")))
        QCoreApplication::installTranslator(&m_english);
    if (!m_own.load(locale, QStringLiteral("roadmend"), QStringLiteral("_"), QStringLiteral(":/i18n")))
        return;
    QCoreApplication::installTranslator(&m_own);
    if (m_qt.load(QStringLiteral("qtbase_") + m_own.language(), QLibraryInfo::path(QLibraryInfo::TranslationsPath)))
        QCoreApplication::installTranslator(&m_qt);
}

} // namespace roadmend
