#include "widgets/style/plot_style.h"

#include "widgets/style/controls.h"
#include "widgets/style/theme.h"

#include <qcustomplot.h>

namespace sordino {

void styleAxis(QCPAxis& axis, bool grid)
{
    axis.setBasePen(Qt::NoPen);
    axis.setTickPen(Qt::NoPen);
    axis.setSubTicks(false);
    axis.setTickLabelFont(smallFont());
    axis.setTickLabelColor(theme().muted);
    axis.setTickLabelPadding(4);
    axis.setLabelFont(smallFont());
    axis.setLabelColor(theme().muted);
    axis.setLabelPadding(2);
    axis.setPadding(0);
    axis.grid()->setVisible(grid);
    axis.grid()->setPen(QPen(withAlpha(theme().border, 150), 0));
    axis.grid()->setZeroLinePen(Qt::NoPen);
}

} // namespace sordino
