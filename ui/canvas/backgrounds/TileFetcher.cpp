#include "ui/canvas/backgrounds/TileFetcher.h"

#include <QImageReader>
#include <QNetworkAccessManager>
#include <QNetworkDiskCache>
#include <QNetworkReply>
#include <QStandardPaths>

namespace roadmend {

QImage TileFetcher::image(const QString& url) const
{
    const QImage* known = m_images.object(url);
    return known ? *known : QImage();
}

void TileFetcher::want(const QSet<QString>& urls)
{
    for (const QString& url : m_pending.keys())
        if (!urls.contains(url))
            m_pending.take(url)->abort();
    for (const QString& url : urls)
        if (!m_images.contains(url) && !m_pending.contains(url) && !m_failed.contains(url))
            fetch(url);
}

void TileFetcher::fetch(const QString& url)
{
    if (!m_network) {
        m_network = new QNetworkAccessManager(this);
        auto* cache = new QNetworkDiskCache;
        cache->setCacheDirectory(QStandardPaths::writableLocation(QStandardPaths::CacheLocation) +
                                 QStringLiteral("/tiles"));
        cache->setMaximumCacheSize(qint64{500} << 20);
        m_network->setCache(cache);
        m_network->setRedirectPolicy(QNetworkRequest::SameOriginRedirectPolicy);
        m_network->setTransferTimeout(20000);
    }
    QNetworkRequest request{QUrl(url)};
    request.setHeader(QNetworkRequest::UserAgentHeader, QStringLiteral("Roadmend/" ROADMEND_VERSION));
    request.setAttribute(QNetworkRequest::CacheLoadControlAttribute, QNetworkRequest::PreferCache);
    QNetworkReply* reply = m_network->get(request);
    m_pending.insert(url, reply);
    connect(reply, &QNetworkReply::downloadProgress, reply, [reply](qint64 received) {
        constexpr qint64 largestTileBytes = 8 << 20;
        if (received > largestTileBytes)
            reply->abort();
    });
    connect(reply, &QNetworkReply::finished, this, [this, url, reply] {
        reply->deleteLater();
        if (m_pending.remove(url))
            receive(url, *reply);
    });
}

void TileFetcher::receive(const QString& url, QNetworkReply& reply)
{
    QImage tile;
    if (reply.error() == QNetworkReply::NoError) {
        QImageReader reader(&reply);
        constexpr int largestTilePixels = 1024;
        const bool photo = reader.format() == "png" || reader.format() == "jpeg" || reader.format() == "webp";
        if (photo && std::max(reader.size().width(), reader.size().height()) <= largestTilePixels)
            tile = reader.read().convertToFormat(QImage::Format_ARGB32_Premultiplied);
    }
    if (!tile.isNull()) {
        m_images.insert(url, new QImage(tile), tile.sizeInBytes());
        emit arrived();
        return;
    }
    m_failed.insert(url);
    if (m_failed.size() == 1)
        emit failed(tr("Some map tiles from %1 could not be loaded (%2). Check the address and the connection, then "
                       "switch the layer off and on.")
                        .arg(reply.url().host(), reply.error() == QNetworkReply::NoError
                                                     ? tr("the answer is not a map tile")
                                                     : reply.errorString()));
}

} // namespace roadmend
