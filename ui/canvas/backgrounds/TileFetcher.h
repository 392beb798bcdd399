#pragma once

#include <QCache>
#include <QImage>
#include <QObject>
#include <QSet>

class QNetworkAccessManager;
class QNetworkReply;

namespace roadmend {

/// Downloads map tiles, and keeps them in memory and on disk. It touches the network only when asked for a tile.
class TileFetcher : public QObject {
    Q_OBJECT

public:
    /// Null until the tile has arrived.
    QImage image(const QString& url) const;
    /// Fetches those that are missing, and gives up all other downloads.
    void want(const QSet<QString>& urls);
    /// Lets the tiles that failed be tried again.
    void forgetFailures() { m_failed.clear(); }

signals:
    void arrived();
    /// Only for the first failure since they were forgotten.
    void failed(const QString& message);

private:
    void fetch(const QString& url);
    void receive(const QString& url, QNetworkReply& reply);

    QNetworkAccessManager* m_network = nullptr;
    QHash<QString, QNetworkReply*> m_pending;
    QSet<QString> m_failed;
    QCache<QString, QImage> m_images{qsizetype{256} << 20};
};

} // namespace roadmend
