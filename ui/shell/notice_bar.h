#pragma once

#include "ui/widgets/banner.h"

#include <QTimer>

namespace billhook::ui {

/// Tells how background work ended. Good news leaves by itself; the rest stays until it is dismissed.
class NoticeBar : public Banner {
    Q_OBJECT
public:
    NoticeBar();
    void tell(const Notice& notice);

private:
    QAction* m_copy;
    QStringList m_lines;
    QTimer m_leave;
};

} // namespace billhook::ui
