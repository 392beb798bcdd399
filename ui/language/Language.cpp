#include "ui/language/Language.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>

namespace roadmend {

void Language::use(const QString& code)
{
    const QLocale system = QLocale::system();
    QLocale locale = code.isEmpty() ? system : QLocale(code);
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
