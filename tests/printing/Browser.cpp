#include "tests/printing/Browser.h"

#include <QJsonDocument>
#include <QUrl>

namespace roadmend::test {

Browser::Browser()
{
    // Chromium talks on descriptors 3 and 4. Its sandbox is not available to root or in most containers.
    m_process.setStandardErrorFile(QProcess::nullDevice());
    m_process.start("sh",
                    {"-c", R"(exec chromium "$@" 3<&0 4>&1 </dev/null >/dev/null)", "sh", "--headless", "--no-sandbox",
                     "--remote-debugging-pipe", "--disable-gpu", "--disable-dev-shm-usage", "--no-first-run",
                     "--no-proxy-server", "--disable-background-networking", "--disable-component-update",
                     "--host-resolver-rules=MAP * ~NOTFOUND", "--user-data-dir=" + m_profile.path(), "about:blank"});
    const QJsonValue tab = call("Target.createTarget", {{"url", "about:blank"}}).value("targetId");
    m_session = call("Target.attachToTarget", {{"targetId", tab}, {"flatten", true}}).value("sessionId").toString();
}

Browser::~Browser()
{
    m_session.clear();
    call("Browser.close");
    m_process.waitForFinished();
}

QJsonObject Browser::nextMessage()
{
    while (!m_unread.contains('\0')) {
        if (m_process.bytesAvailable() == 0 && !m_process.waitForReadyRead(60'000))
            return {};
        m_unread += m_process.readAllStandardOutput();
    }
    const qsizetype end = m_unread.indexOf('\0');
    QJsonObject message = QJsonDocument::fromJson(m_unread.left(end)).object();
    m_unread.remove(0, end + 1);
    if (message.contains("method"))
        m_events << message;
    return message;
}

QJsonObject Browser::call(const QString& method, const QJsonObject& parameters)
{
    QJsonObject request{{"id", ++m_lastCall}, {"method", method}, {"params", parameters}};
    if (!m_session.isEmpty())
        request.insert("sessionId", m_session);
    m_process.write(QJsonDocument(request).toJson(QJsonDocument::Compact) + '\0');
    for (QJsonObject message = nextMessage(); !message.isEmpty(); message = nextMessage())
        if (message.value("id") == m_lastCall)
            return message.value("result").toObject();
    return {};
}

bool Browser::open(const QString& path)
{
    call("Network.enable");
    call("Page.enable");
    // The page has to be harmless by itself, and not only because its policy forbids the rest.
    call("Page.setBypassCSP", {{"enabled", true}});
    call("Emulation.setDeviceMetricsOverride",
         {{"width", 360}, {"height", 740}, {"deviceScaleFactor", 2}, {"mobile", true}});
    m_events.clear();
    call("Page.navigate", {{"url", QUrl::fromLocalFile(path).toString(QUrl::FullyEncoded)}});
    const auto isLoad = [](const QJsonObject& event) { return event.value("method") == "Page.loadEventFired"; };
    while (std::ranges::none_of(m_events, isLoad))
        if (nextMessage().isEmpty())
            return false;
    return true;
}

QJsonValue Browser::evaluate(const QString& script)
{
    return call("Runtime.evaluate", {{"expression", script}, {"returnByValue", true}})
        .value("result")
        .toObject()
        .value("value");
}

QStringList Browser::requests() const
{
    QStringList addresses;
    for (const QJsonObject& event : m_events)
        if (const QString address = event["params"]["request"]["url"].toString();
            !address.isEmpty() && !address.startsWith("data:"))
            addresses << address;
    return addresses;
}

} // namespace roadmend::test
