#pragma once

#include "ui/language/Language.h"

#include <QObject>
#include <QPalette>

namespace roadmend {

/// The application's theme and language. It applies the stored choices when it is made.
class Appearance : public QObject {
    Q_OBJECT

public:
    Appearance();

    /// "light", "dark", or empty to follow the system.
    static QString theme();
    void setTheme(const QString& theme);
    /// "en", "cs", or empty to follow the system.
    static QString language();
    void setLanguage(const QString& language);

signals:
    void languageChanged();

private:
    void applyTheme() const;

    bool m_systemIsDark;
    Language m_language;
};

} // namespace roadmend
