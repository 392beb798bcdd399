#pragma once

#include "ui/document/Document.h"

#include <QWidget>

class QFormLayout;

namespace roadmend {

/// The scenario's rules and its description. Each change is an undo step.
class GoalForm : public QWidget {
    Q_OBJECT

public:
    explicit GoalForm(Document& document);

private:
    void addSwitch(const QString& label, bool Goal::* field);
    void addMinPeople();
    void addBudget();
    void addText(const QString& label, std::string Scenario::* field);
    void addStart();
    /// Runs `show` now and after each edit.
    void follow(const std::function<void(const Scenario&)>& show);

    Document& m_document;
    QFormLayout* m_form;
};

} // namespace roadmend
