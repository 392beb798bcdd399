#pragma once

#include <QTranslator>

namespace roadmend {

/// The application's language and number format, for as long as this object lives.
class Language {
public:
    /// `code` is "en", "cs", or empty to follow the system.
    void use(const QString& code);

private:
    QTranslator m_english;
    QTranslator m_own;
    QTranslator m_qt;
};

} // namespace roadmend
