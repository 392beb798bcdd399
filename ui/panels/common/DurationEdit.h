#pragma once

#include "core/network/Units.h"

#include <QSpinBox>

#include <optional>

namespace roadmend {

/// Edits a time in seconds. It reads "2 h 30 min", "2:30", "150 min", "1 d", and a bare number as hours.
class DurationEdit : public QSpinBox {
    Q_OBJECT

public:
    explicit DurationEdit(QWidget* parent = nullptr);

    static std::optional<int> parseSeconds(const QString& text);

    /// With no signal. Empty stands for several different times.
    void showTime(std::optional<Millis> time);

protected:
    QString textFromValue(int seconds) const override;
    int valueFromText(const QString& text) const override;
    QValidator::State validate(QString& text, int& position) const override;
    void stepBy(int steps) override;
};

} // namespace roadmend
