#pragma once

#include "core/planning/Parameters.h"

#include <QWidget>

#include <functional>

class QDoubleSpinBox;
class QFormLayout;

namespace roadmend {

/// Edits all of Parameters in place; the next search uses them.
class SearchForm : public QWidget {
    Q_OBJECT

public:
    explicit SearchForm(Parameters& parameters);

    void restoreDefaults();

private:
    template <typename Number>
    void addNumber(const QString& label, Number Parameters::* field, QDoubleSpinBox* edit, const QString& toolTip = {});
    void addLimits();
    void addColony();
    void refresh();

    Parameters& m_parameters;
    QFormLayout* m_form;
    std::vector<std::function<void()>> m_shows;
};

} // namespace roadmend
