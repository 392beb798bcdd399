#pragma once

#include <QJsonObject>
#include <QProcess>
#include <QTemporaryDir>

namespace roadmend::test {

/// Headless Chromium, driven through the DevTools protocol on a pipe. It resolves no host, so nothing can leave it.
class Browser {
public:
    Browser();
    ~Browser();

    /// Shows a local file as a phone of 360 × 740 does. False when it does not load.
    bool open(const QString& path);
    QJsonValue evaluate(const QString& script);
    /// Every address that the page has asked for, apart from data that it holds itself.
    QStringList requests() const;

private:
    QJsonObject call(const QString& method, const QJsonObject& parameters = {});
    /// Empty when none comes in time.
    QJsonObject nextMessage();

    QTemporaryDir m_profile;
    QProcess m_process;
    QByteArray m_unread;
    QString m_session;
    QList<QJsonObject> m_events;
    int m_lastCall = 0;
};

} // namespace roadmend::test
