#include "ui/cartography/Reasons.h"

#include "ui/cartography/Wording.h"

namespace roadmend {

Reasons::Reasons(const CheckedPlan& plan)
    : m_plan(plan),
      m_partition(*plan.partition),
      m_scenario(m_partition.scenario()),
      m_explanation(plan),
      m_names(m_partition)
{
}

QString Reasons::finish() const
{
    const Bottleneck neck = m_explanation.bottleneck();
    if (neck.kind == Bottleneck::Kind::None)
        return {};
    const QString part = Wording::partName(m_partition, neck.part);
    if (neck.kind == Bottleneck::Kind::Workload) {
        const Repair& repair =
            m_plan.figures.repairs[m_plan.figures.repairOfSite[m_plan.figures.reconnections[neck.part].site]];
        return tr("%1 comes last, because it waits its turn: it needs %3 to repair site %2. Another crew for that work "
                  "may bring it forward.")
            .arg(part, QString::number(repair.siteId), Wording::crewName(m_scenario, neck.crew));
    }
    const Site& last = m_scenario.sites[neck.sites.back()];
    const QString name = m_names.of(neck.sites.back());
    if (neck.kind == Bottleneck::Kind::NotReady)
        return (last.kind == "water" ? tr("%1 comes last: it waits for the water to fall at %2, expected at %3.")
                                     : tr("%1 comes last: it waits for %2, which nobody may enter before %3."))
            .arg(part, name, Wording::clock(m_scenario, last.readyAt));
    const QString cause = neck.sites.size() == 1
                              ? tr("%1 comes last: it waits for the repair of %2.").arg(part, name)
                              : tr("%1 comes last: it waits for %n repairs in a row, ending with %2.", nullptr,
                                   static_cast<int>(neck.sites.size()))
                                    .arg(part, name);
    return neck.moreCrewsGainLittle
               ? cause + ' ' + tr("There is no way round, so more crews like these would gain little.")
               : cause;
}

QString Reasons::idleCrew(int crew) const
{
    if (!m_plan.figures.crews[crew].repairs.empty() || std::ranges::count(m_plan.figures.helps, crew, &Help::crew) > 0)
        return {};
    const QString name = Wording::crewName(m_scenario, crew);
    if (m_scenario.crews[crew].outOfService)
        return tr("%1 is out of service.").arg(name);
    switch (m_explanation.whyIdle(crew)) {
    case WhyIdle::TooLate: return tr("%1 is idle: the repairs are done before it can start.").arg(name);
    case WhyIdle::NoWorkOfItsKind:
        return tr("%1 is idle: none of the plan's repairs is of a kind that it works on.").arg(name);
    case WhyIdle::CannotGetThere:
        return tr("%1 is idle: no open road leads from where it stands to work that it can do.").arg(name);
    case WhyIdle::NotNeeded: break;
    }
    return tr("%1 is idle: each repair that is needed has its crew, and no better plan was found that uses it.")
        .arg(name);
}

QStringList Reasons::overall() const
{
    constexpr int mostSentences = 3;
    QStringList sentences{finish()};
    int unnamed = 0;
    for (int crew = 0; crew < std::ssize(m_scenario.crews) && !m_plan.figures.repairs.empty(); ++crew) {
        if (const QString idle = idleCrew(crew); !idle.isEmpty() && sentences.size() < mostSentences)
            sentences << idle;
        else if (!idle.isEmpty())
            ++unnamed;
    }
    if (unnamed > 0)
        sentences << tr("Further idle crews: %1.").arg(unnamed);
    sentences.removeAll(QString());
    return sentences;
}

QString Reasons::opening(int site) const
{
    const QString time = Wording::clock(m_scenario, m_plan.figures.siteOpens[site]);
    const int repair = m_plan.figures.repairOfSite[site];
    return repair == none
               ? tr("%1 clears by itself at %2.").arg(m_names.of(site), time)
               : tr("%1 is opened by %2 at %3.")
                     .arg(m_names.of(site), Wording::crewName(m_scenario, m_plan.figures.repairs[repair].crew), time);
}

QString Reasons::place(int place) const
{
    const PartId part = m_partition.partOfPlace(place);
    const std::string& own = m_scenario.places[place].name;
    const QString name = own.empty() ? tr("This place") : QString::fromStdString(own);
    const Reach reach = m_partition.parts()[part].reach;
    if (reach == Reach::Home)
        return tr("%1 is not cut off.").arg(name);
    if (reach == Reach::NeverConnected)
        return tr("No road led to %1 even before the event.").arg(name);
    if (reach == Reach::OutOfReach)
        return tr("%1 is out of reach: every way to it has a site that the crews cannot open.").arg(name);
    if (!m_plan.figures.reconnections[part].happens())
        return (m_partition.parts()[part].required ? tr("%1 is left cut off by the budget.")
                                                   : tr("%1 is left out, because its part has too few people."))
            .arg(name);
    QStringList lines{tr("%1 is reconnected %2. It waits for:")
                          .arg(name, Wording::by(m_scenario, m_plan.figures.reconnections[part].at))};
    for (const int site : m_explanation.chainTo(part))
        lines << QStringLiteral("• ") + opening(site);
    return lines.join('\n');
}

QString Reasons::whyClosed(int site) const
{
    switch (m_explanation.whyClosed(site)) {
    case WhyClosed::Destroyed: return tr("%1 stays closed: it is destroyed.");
    case WhyClosed::NoCrewCan: return tr("%1 stays closed: no crew works on its kind of damage.");
    case WhyClosed::NoCrewReaches: return tr("%1 stays closed: no crew that can repair it can get there.");
    case WhyClosed::Budget: return tr("%1 stays closed: the budget does not reach to those behind it.");
    case WhyClosed::NobodyRequired: return tr("%1 stays closed: it leads to no part that the plan must reconnect.");
    case WhyClosed::OtherWay: break;
    }
    return tr("%1 stays closed: nobody needs it, as there is another way round.");
}

QString Reasons::whyOpenedForNobody(int site) const
{
    switch (m_plan.figures.repairOfSite[site] == none ? WhyRepaired::Reconnects : m_explanation.whyRepaired(site)) {
    case WhyRepaired::Pinned: return tr("No cut-off part waits for it, but it is given to this crew.");
    case WhyRepaired::JoinsBases: return tr("It joins two parts that have a base.");
    case WhyRepaired::Ordered: return tr("No cut-off part waits for it, but it is on the crew's orders.");
    case WhyRepaired::OnACrewsWay: return tr("No cut-off part waits for it, but it opens or shortens a crew's way.");
    case WhyRepaired::Reconnects: break;
    }
    return tr("No cut-off part waits for it.");
}

QString Reasons::site(int site) const
{
    if (m_plan.figures.siteOpens[site] >= never)
        return whyClosed(site).arg(m_names.of(site));
    const std::vector<PartId> waiting = m_explanation.waitingFor(site);
    return opening(site) + ' ' +
           (waiting.empty() ? whyOpenedForNobody(site)
                            : tr("Waiting for it: %1.").arg(Wording::partList(m_partition, waiting)));
}

} // namespace roadmend
