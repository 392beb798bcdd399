#pragma once

#include "core/exporting/SiteNames.h"
#include "core/response/DateMoves.h"

namespace roadmend {

/// The log's facts as sentences, for the window, the situation report and the command line.
class LogWording {
    Q_DECLARE_TR_FUNCTIONS(roadmend::LogWording)

public:
    struct Entry {
        /// Its position in the log.
        int fact = none;
        QString text;
    };

    /// The log and the present's partition must outlive it.
    LogWording(const EventLog& log, const Partition& now);

    /// The standing facts that a planner would look for, in the order of time.
    const std::vector<Entry>& entries() const { return m_entries; }
    /// What has happened since `before`, with long lists cut short.
    QStringList news(const Partition& before, int mostNamed) const;
    /// Which facts moved the last reconnection, and by how much.
    QStringList dateMoves(const DateMoves& moves) const;

private:
    QString clock(Millis time) const;
    QString siteName(int id) const;
    QString crewName(int id) const;
    QString workLeft(const SiteState& before, const SiteState& after) const;
    QString textOf(int fact) const;

    // Each is empty for a fact that is not worth a line. `before` is its site as it was, or null.
    QString words(const Described<Site>& site, const Fact& fact, const SiteState* before) const;
    QString words(const SiteReport& report, const Fact& fact, const SiteState* before) const;
    QString words(const Described<Crew>& crew, const Fact& fact, const SiteState* before) const;
    QString words(const CrewReport& report, const Fact& fact, const SiteState* before) const;
    QString words(const Removed& removed, const Fact& fact, const SiteState* before) const;
    QString words(const Orders& orders, const Fact& fact, const SiteState* before) const;
    QString words(const Described<Place>& place, const Fact& fact, const SiteState* before) const;
    QString words(const auto& /*what*/, const Fact& fact, const SiteState* /*before*/) const
    {
        return otherWords(fact);
    }
    static QString otherWords(const Fact& fact);

    const EventLog& m_log;
    const Partition& m_now;
    SiteNames m_names;
    /// As far as the facts have been read.
    EventState m_state;
    std::map<int, QString> m_crewNames;
    std::vector<Entry> m_entries;
};

} // namespace roadmend
