#pragma once

#include "core/planning/Planner.h"

#include <QCoreApplication>
#include <QStringList>

namespace roadmend {

/// The plain words that the window, the printed pages and the command line share. All is translated plain text.
class Wording {
    Q_DECLARE_TR_FUNCTIONS(roadmend::Wording)

public:
    /// "11 h 40 min", "25 min" or "40 s".
    static QString duration(Millis time);
    /// "Tue 14:30" when the scenario has a start, otherwise hours and minutes since the event began, as "3:05".
    static QString clock(const Scenario& scenario, Millis time);
    /// Time on the clock, with days when it is long: "3 d 4 h".
    static QString elapsed(Millis time);
    /// "by Tue 14:30" when the scenario has a start, otherwise "within 11 h".
    static QString by(const Scenario& scenario, Millis time);
    /// Rounded, with the locale's separators.
    static QString number(double value, int decimals = 0);
    static QString people(double count);
    static QString length(double metres);

    static QString access(Access access);
    /// The standard kinds in the user's language; an authority's own as they are.
    static QString kind(const std::string& kind);
    /// "Landslide: Impassable; the repair takes 10 h".
    static QString siteFacts(const Scenario& scenario, const Site& site);
    static QString objective(Objective objective);
    static QString crewName(const Scenario& scenario, int crew);
    /// Its number and name, or else its key.
    static QString roadName(const RoadNetwork& network, LinkId link);
    /// Its main place, or else its road, as "Road 490 near Lhota".
    static QString partName(const Partition& partition, PartId part);
    /// The planner's name for the crew's base, or else the place there, or else its road.
    static QString baseName(const Partition& partition, int crew);
    /// "Lhota (365 people), Samota and 3 more", most populous first.
    static QString partList(const Partition& partition, std::vector<PartId> parts, int atMost = 6);

    /// "46 sites; 15 parts cut off, with 12,400 people".
    static QString damage(const Partition& partition);
    /// "12,400 people cut off; all reconnected within 11 h". With nobody cut off, it counts parts.
    static QString achievement(const CheckedPlan& plan);
    /// "half reconnected within 3 h", "nine in ten within 8 h" and "the crews finish within 17 h", as far as they hold.
    static QStringList milestones(const CheckedPlan& plan);
    /// "15 of 46 sites repaired".
    static QString reopened(const CheckedPlan& plan);
    /// "no plan is faster" or "no plan is more than 9 % faster"; empty when no close bound is known.
    static QString quality(const CheckedPlan& plan);
    /// The four above, joined by semicolons.
    static QString headline(const CheckedPlan& plan);
    /// The same without the achievement, as a sentence. May be empty.
    static QString details(const CheckedPlan& plan);
    /// Sentences on those whom no plan helps: out of reach, never connected, or below the least population.
    static QStringList caveats(const Partition& partition);
    /// The same, after missed deadlines and those whom the budget leaves cut off.
    static QStringList caveats(const CheckedPlan& plan);
    static QString feature(Unplannable::Feature feature);
    /// The cause and the remedy.
    static QString unplannable(const Unplannable& error, const Partition& partition);

private:
    static QStringList hopelessSites(const Partition& partition);
    static QStringList missedDeadlines(const CheckedPlan& plan);
};

} // namespace roadmend
