#include "ui/panels/tables/ScenarioTable.h"

namespace roadmend {

ScenarioTable::ScenarioTable(Document& document, const QString& name, const QString& emptyText)
    : RecordTable(name, emptyText), m_document(document)
{
    connect(this, &RecordTable::refused, this,
            [this](const QString& reason) { emit m_document.message(Severity::Warning, reason); });
}

void ScenarioTable::editScenario(const QString& undoText, const std::function<void(Scenario&)>& change)
{
    if (m_filled)
        change(*m_filled);
    else
        m_document.edit(undoText, change);
}

void ScenarioTable::setTogether(const QString& undoText, const std::function<void()>& work)
{
    m_filled = m_document.scenario();
    work();
    m_document.apply(undoText, *std::exchange(m_filled, std::nullopt));
}

} // namespace roadmend
