import type { Language } from './language'

export const PORTUGUESE: Language = {
  columns: {
    id: `ordem, ordem de produção, ordem de fabrico, ordem de fabricação, ordem de serviço, encomenda, tarefa`,
    priority: `prioridade`,
    release: `liberação, disponível, disponível a partir de, início mais cedo, chegada`,
    due: `prazo, prazo de entrega, data de entrega, data limite, vencimento`,
    time: `tempo de processamento, tempo de produção, tempo de processo, tempo de execução, duração`,
    'piece-time': `tempo de ciclo, tempo unitário, tempo por peça`,
    setup: `preparação, tempo de preparação, tempo de setup`,
    machine: `centro de trabalho, posto de trabalho, equipamento`,
    product: `produto, artigo, ~peça`,
    quantity: `quantidade, qtd, qtde`,
    step: `operação`,
    tool: `ferramenta`,
  },
}
